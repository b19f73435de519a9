/** Reads the budget lines into the cost core, for every feature that shows a figure. */
@NullMarked
package cornerstone.budget.ledger;

import org.jspecify.annotations.NullMarked;
