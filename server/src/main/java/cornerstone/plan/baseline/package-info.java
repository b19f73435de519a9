/** Plans as they once stood, saved under a name to compare against. */
@NullMarked
package cornerstone.plan.baseline;

import org.jspecify.annotations.NullMarked;
