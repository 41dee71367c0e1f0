/** Chooses among the classical detectors, stretch by stretch, by rules that are learned from noisy recordings. */
@NullMarked
package pqrst.baselines.internal.auto;

import org.jspecify.annotations.NullMarked;
