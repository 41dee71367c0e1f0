/** Sums up one recording, and draws its report. */
@NullMarked
package pqrst.eval.internal.analysis;

import org.jspecify.annotations.NullMarked;
