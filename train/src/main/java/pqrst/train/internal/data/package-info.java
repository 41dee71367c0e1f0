/** Draws augmented windows from annotated recordings. */
@NullMarked
package pqrst.train.internal.data;

import org.jspecify.annotations.NullMarked;
