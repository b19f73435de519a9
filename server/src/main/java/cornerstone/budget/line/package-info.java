/** Budget lines: the planned costs of an item, each paid from one source. */
@NullMarked
package cornerstone.budget.line;

import org.jspecify.annotations.NullMarked;
