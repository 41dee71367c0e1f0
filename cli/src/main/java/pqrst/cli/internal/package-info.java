/** Arguments in, text out. The command line is the contract; these classes are not. */
@NullMarked
package pqrst.cli.internal;

import org.jspecify.annotations.NullMarked;
