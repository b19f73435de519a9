/** What to give the bank in order to pay an invoice, and whether its account is the vendor's usual one. */
@NullMarked
package cornerstone.budget.transfer;

import org.jspecify.annotations.NullMarked;
