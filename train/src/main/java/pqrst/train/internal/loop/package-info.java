/** The training loop, which is the same for every task. */
@NullMarked
package pqrst.train.internal.loop;

import org.jspecify.annotations.NullMarked;
