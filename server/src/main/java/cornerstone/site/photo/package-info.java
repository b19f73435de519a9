/** Photos of diary entries, work items, purchases, areas and defects, and the gallery of them all. */
@NullMarked
package cornerstone.site.photo;

import org.jspecify.annotations.NullMarked;
