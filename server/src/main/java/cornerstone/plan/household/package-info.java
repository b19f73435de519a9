/** Household items: what is bought for the house, and when it can be delivered. */
@NullMarked
package cornerstone.plan.household;

import org.jspecify.annotations.NullMarked;
