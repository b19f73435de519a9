/** A work item's checklist. */
@NullMarked
package cornerstone.plan.subtask;

import org.jspecify.annotations.NullMarked;
