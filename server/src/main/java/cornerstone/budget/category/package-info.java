/** Budget categories: the kinds of cost, such as materials or permits. */
@NullMarked
package cornerstone.budget.category;

import org.jspecify.annotations.NullMarked;
