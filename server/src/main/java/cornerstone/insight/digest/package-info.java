/** What needs attention, by e-mail each morning or each week. */
@NullMarked
package cornerstone.insight.digest;

import org.jspecify.annotations.NullMarked;
