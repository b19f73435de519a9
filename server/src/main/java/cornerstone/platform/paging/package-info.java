/** Filtering, sorting and paging of lists. */
@NullMarked
package cornerstone.platform.paging;

import org.jspecify.annotations.NullMarked;
