/** Benchmarks. {@code bench/run} starts each from the root of the checkout. */
@NullMarked
package pqrst.bench;

import org.jspecify.annotations.NullMarked;
