/** Annotated databases and their splits. */
@NullMarked
package pqrst.datasets.internal.corpus;

import org.jspecify.annotations.NullMarked;
