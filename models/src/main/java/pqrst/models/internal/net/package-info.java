/** Describes each network once, as TorchScript source and initial weights, so that the trained graph is the exported one. */
@NullMarked
package pqrst.models.internal.net;

import org.jspecify.annotations.NullMarked;
