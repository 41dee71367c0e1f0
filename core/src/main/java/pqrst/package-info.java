/** Recordings, what is found in them, and one interface for each task. Research software, not a medical device. */
@NullMarked
package pqrst;

import org.jspecify.annotations.NullMarked;
