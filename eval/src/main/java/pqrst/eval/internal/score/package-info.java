/** One evaluator for each task. Scores are fractions from 0 to 1, and NaN where there is nothing to count. */
@NullMarked
package pqrst.eval.internal.score;

import org.jspecify.annotations.NullMarked;
