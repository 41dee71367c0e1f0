/** Synthetic ECGs whose every boundary is known, for the quick start and for tests. */
@NullMarked
package pqrst.datasets.internal.simulator;

import org.jspecify.annotations.NullMarked;
