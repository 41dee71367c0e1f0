/** The classical methods. They are plain Java, and load no native library. */
@NullMarked
package pqrst.baselines;

import org.jspecify.annotations.NullMarked;
