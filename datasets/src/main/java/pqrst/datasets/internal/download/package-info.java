/** Fetches corpora and checks them against PhysioNet's checksums. Nothing else in the product uses the network. */
@NullMarked
package pqrst.datasets.internal.download;

import org.jspecify.annotations.NullMarked;
