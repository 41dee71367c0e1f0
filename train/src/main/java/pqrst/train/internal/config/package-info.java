/** Reads YAML into records, and refuses what does not fit with the line where it stands. */
@NullMarked
package pqrst.train.internal.config;

import org.jspecify.annotations.NullMarked;
