/** Walks through leads of any length in bounded memory, and keeps results out of stretches that hold no ECG. */
@NullMarked
package pqrst.internal.scan;

import org.jspecify.annotations.NullMarked;
