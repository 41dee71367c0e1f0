/** What differs between the tasks: targets, loss and validation. */
@NullMarked
package pqrst.train.internal.recipe;

import org.jspecify.annotations.NullMarked;
