/** The model file: a TorchScript archive with its card. */
@NullMarked
package pqrst.models.internal;

import org.jspecify.annotations.NullMarked;
