/** Puts methods side by side on annotated records, and writes the report and the score files. */
@NullMarked
package pqrst.eval.internal.compare;

import org.jspecify.annotations.NullMarked;
