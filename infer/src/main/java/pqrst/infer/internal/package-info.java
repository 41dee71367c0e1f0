/** Runs a model file and decodes its output. Not part of the public API. */
@NullMarked
package pqrst.infer.internal;

import org.jspecify.annotations.NullMarked;
