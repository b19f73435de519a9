/** Which work item waits for which. */
@NullMarked
package cornerstone.plan.dependency;

import org.jspecify.annotations.NullMarked;
