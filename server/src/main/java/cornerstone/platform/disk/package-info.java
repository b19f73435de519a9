/** The data folder, and changes to files that outlast a power cut. Needs no server. */
@NullMarked
package cornerstone.platform.disk;

import org.jspecify.annotations.NullMarked;
