/** Work items: the jobs that make up the house. */
@NullMarked
package cornerstone.plan.workitem;

import org.jspecify.annotations.NullMarked;
