/** Fusion of the beats of several leads. Files and live streams share one {@code Fuser}; times are in seconds. */
@NullMarked
package pqrst.internal.fusion;

import org.jspecify.annotations.NullMarked;
