/** Filters, resampling and order statistics over primitive arrays. */
@NullMarked
package pqrst.internal.dsp;

import org.jspecify.annotations.NullMarked;
