/** Plans to start from. They are the data files in {@code starters/}. */
@NullMarked
package cornerstone.exchange.template;

import org.jspecify.annotations.NullMarked;
