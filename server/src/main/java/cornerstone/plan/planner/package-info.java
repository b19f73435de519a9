/** Connects the scheduling rules to the database: loads the plan, and stores the dates that changed. */
@NullMarked
package cornerstone.plan.planner;

import org.jspecify.annotations.NullMarked;
