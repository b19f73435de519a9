/** Files of any kind that belong to a record. */
@NullMarked
package cornerstone.site.attachment;

import org.jspecify.annotations.NullMarked;
