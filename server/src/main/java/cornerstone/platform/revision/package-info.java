/** The number that rises with every change, and what is built on it: cached answers and live updates. */
@NullMarked
package cornerstone.platform.revision;

import org.jspecify.annotations.NullMarked;
