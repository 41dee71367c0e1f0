/** Scores and reports. Not part of the public API. */
@NullMarked
package pqrst.eval.internal;

import org.jspecify.annotations.NullMarked;
