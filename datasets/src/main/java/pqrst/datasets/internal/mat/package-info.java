/** MATLAB files of versions 5 to 7, decoded by mfl-core. */
@NullMarked
package pqrst.datasets.internal.mat;

import org.jspecify.annotations.NullMarked;
