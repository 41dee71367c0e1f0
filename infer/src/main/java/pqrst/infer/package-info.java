/** The neural networks, behind the interfaces that every method shares. */
@NullMarked
package pqrst.infer;

import org.jspecify.annotations.NullMarked;
