/** PhysioNet's WFDB format: headers, signals and annotations. */
@NullMarked
package pqrst.datasets.internal.wfdb;

import org.jspecify.annotations.NullMarked;
