/** Reads recordings from files. */
@NullMarked
package pqrst.datasets;

import org.jspecify.annotations.NullMarked;
