/** Files: receiving them, storing them durably, sending them, and removing them with their rows. */
@NullMarked
package cornerstone.platform.files;

import org.jspecify.annotations.NullMarked;
