package cornerstone.budget.cost;

import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.util.function.UnaryOperator;

/** An amount at its lowest, most likely and highest. */
public record CostRange(Money min, Money expected, Money max) {
    public static final CostRange ZERO = exactly(Money.ZERO);

    static CostRange exactly(Money amount) {
        return new CostRange(amount, amount, amount);
    }

    static CostRange around(Money expected, Confidence confidence) {
        BigDecimal margin = confidence.margin();
        return new CostRange(
                expected.times(BigDecimal.ONE.subtract(margin)), expected, expected.times(BigDecimal.ONE.add(margin)));
    }

    public CostRange plus(CostRange other) {
        return new CostRange(min.plus(other.min), expected.plus(other.expected), max.plus(other.max));
    }

    public CostRange map(UnaryOperator<Money> change) {
        return new CostRange(change.apply(min), change.apply(expected), change.apply(max));
    }
}
