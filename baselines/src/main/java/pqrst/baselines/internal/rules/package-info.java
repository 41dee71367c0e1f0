/** Textbook criteria for the nine classes, and the measurements that they rest on. */
@NullMarked
package pqrst.baselines.internal.rules;

import org.jspecify.annotations.NullMarked;
