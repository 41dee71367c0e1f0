/** What the readers of all file formats share. */
@NullMarked
package pqrst.datasets.internal;

import org.jspecify.annotations.NullMarked;
