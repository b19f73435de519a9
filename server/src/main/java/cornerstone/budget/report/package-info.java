/** The budget as a whole: whether the money lasts, and where it goes. */
@NullMarked
package cornerstone.budget.report;

import org.jspecify.annotations.NullMarked;
