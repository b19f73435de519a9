package cornerstone.budget.cost;

import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A subsidy program that is not rejected.
 *
 * @param maximum of a percentage, the cost that counts; of a fixed amount, the payout
 * @param categoryIds without any, every line is eligible
 * @param ownerIds the items that are linked to it
 */
public record Subsidy(
        String id,
        String name,
        ReductionType type,
        BigDecimal value,
        @Nullable Money maximum,
        Set<String> categoryIds,
        List<String> ownerIds) {
    boolean covers(LineCost line) {
        String categoryId = line.estimate().categoryId();
        return categoryIds.isEmpty() || (categoryId != null && categoryIds.contains(categoryId));
    }

    /** For one item, before the cap. */
    public Money paybackOn(Money eligibleCost) {
        Money cost = eligibleCost.atLeast(Money.ZERO);
        return type == ReductionType.PERCENTAGE ? cost.percent(value) : cost.atMost(Money.of(value));
    }

    public @Nullable Money maxPayout() {
        return maximum != null && type == ReductionType.PERCENTAGE ? maximum.percent(value) : maximum;
    }
}
