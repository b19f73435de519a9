/** What was built badly, and how far its repair has come. */
@NullMarked
package cornerstone.site.defect;

import org.jspecify.annotations.NullMarked;
