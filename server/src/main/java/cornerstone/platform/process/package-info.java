/** The server as a process of the operating system. */
@NullMarked
package cornerstone.platform.process;

import org.jspecify.annotations.NullMarked;
