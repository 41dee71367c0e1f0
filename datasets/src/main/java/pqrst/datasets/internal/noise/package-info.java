/** Real ECG noise, and mixing it with signals. */
@NullMarked
package pqrst.datasets.internal.noise;

import org.jspecify.annotations.NullMarked;
