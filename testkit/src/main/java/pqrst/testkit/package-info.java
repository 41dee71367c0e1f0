/** What the tests of every module share. */
@NullMarked
package pqrst.testkit;

import org.jspecify.annotations.NullMarked;
