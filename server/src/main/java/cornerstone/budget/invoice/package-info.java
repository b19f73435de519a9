/** Invoices, quotations and credit notes, with their itemisations and payments. */
@NullMarked
package cornerstone.budget.invoice;

import org.jspecify.annotations.NullMarked;
