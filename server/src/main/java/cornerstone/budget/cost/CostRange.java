package cornerstone.budget.cost;

import cornerstone.platform.Money;
import java.math.BigDecimal;

/** What something costs at best, most likely and at worst. */
public record CostRange(Money min, Money expected, Money max) {
    static final CostRange ZERO = new CostRange(Money.ZERO, Money.ZERO, Money.ZERO);

    static CostRange around(Money expected, Confidence confidence) {
        BigDecimal margin = confidence.margin();
        return new CostRange(
                expected.times(BigDecimal.ONE.subtract(margin)), expected, expected.times(BigDecimal.ONE.add(margin)));
    }

    CostRange plus(CostRange other) {
        return new CostRange(min.plus(other.min), expected.plus(other.expected), max.plus(other.max));
    }
}
