/** What things cost, and how sure that is. Plain Java: every money rule lives here, so no two screens disagree. */
@NullMarked
package cornerstone.budget.cost;

import org.jspecify.annotations.NullMarked;
