/** Shared between modules, but not part of the public API: anything here may change. */
@NullMarked
package pqrst.internal;

import org.jspecify.annotations.NullMarked;
