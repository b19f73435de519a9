package cornerstone.budget.cost;

import cornerstone.platform.Money;
import java.util.Collection;
import java.util.function.Function;

/**
 * The figures of one budget line, or of several added up. Only a line is ever rounded, so a total equals the sum of
 * its rows however they are grouped.
 *
 * @param gross what was planned, with VAT
 * @param actual what is billed, after discounts
 * @param claimed what is paid and also drawn from its source
 */
public record Cost(Money gross, CostRange range, Money actual, Money paid, Money claimed) {
    public static final Cost ZERO = new Cost(Money.ZERO, CostRange.ZERO, Money.ZERO, Money.ZERO, Money.ZERO);

    public static <T> Cost sum(Collection<T> things, Function<T, Cost> costOf) {
        Cost sum = ZERO;
        for (T thing : things) {
            sum = sum.plus(costOf.apply(thing));
        }
        return sum;
    }

    public Cost plus(Cost other) {
        return new Cost(
                gross.plus(other.gross),
                range.plus(other.range),
                actual.plus(other.actual),
                paid.plus(other.paid),
                claimed.plus(other.claimed));
    }

    public Money owed() {
        return actual.minus(paid);
    }

    /** Expected, but not billed yet. */
    public Money stillExpected() {
        return range.expected().minus(actual);
    }
}
