/** The short forms in which other records name a vendor, a trade or an area. */
@NullMarked
package cornerstone.project.reference;

import org.jspecify.annotations.NullMarked;
