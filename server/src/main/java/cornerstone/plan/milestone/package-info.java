/** Dates that matter, with the work that contributes to them and the work that waits for them. */
@NullMarked
package cornerstone.plan.milestone;

import org.jspecify.annotations.NullMarked;
