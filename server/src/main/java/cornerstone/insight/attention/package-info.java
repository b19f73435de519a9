/** What the owner should do something about this week. docs/overview.md lists the rules. */
@NullMarked
package cornerstone.insight.attention;

import org.jspecify.annotations.NullMarked;
