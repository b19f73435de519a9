/** Subsidy programs, and the items for which they pay something back. */
@NullMarked
package cornerstone.budget.subsidy;

import org.jspecify.annotations.NullMarked;
