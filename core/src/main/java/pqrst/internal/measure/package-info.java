/** Turns beats, waves and samples into intervals, levels and signal quality. */
@NullMarked
package pqrst.internal.measure;

import org.jspecify.annotations.NullMarked;
