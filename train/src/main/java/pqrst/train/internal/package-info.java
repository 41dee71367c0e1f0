/** An experiment, from its config to its models. Not part of the public API. */
@NullMarked
package pqrst.train.internal;

import org.jspecify.annotations.NullMarked;
