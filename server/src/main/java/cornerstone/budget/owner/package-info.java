/** The work items and household items to which budget lines and subsidies belong. */
@NullMarked
package cornerstone.budget.owner;

import org.jspecify.annotations.NullMarked;
