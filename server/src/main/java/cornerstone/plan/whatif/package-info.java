/** Questions to the scheduler that store nothing: what would a change do, and why does an item lie where it does? */
@NullMarked
package cornerstone.plan.whatif;

import org.jspecify.annotations.NullMarked;
