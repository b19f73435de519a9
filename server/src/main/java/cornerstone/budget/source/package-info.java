/** Budget sources: the savings and loans that pay for the house. */
@NullMarked
package cornerstone.budget.source;

import org.jspecify.annotations.NullMarked;
