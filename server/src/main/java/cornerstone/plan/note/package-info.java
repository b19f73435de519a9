/** What people note on a work item. */
@NullMarked
package cornerstone.plan.note;

import org.jspecify.annotations.NullMarked;
