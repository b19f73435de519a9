package cornerstone.budget.cost;

import cornerstone.platform.Money;
import java.util.Collection;
import java.util.function.Function;

/**
 * The figures of one budget line, or of several added up. Only a line is ever rounded, so a total equals the sum of
 * its rows however they are grouped.
 *
 * @param gross what was planned, with VAT
 */
public record Cost(Money gross, CostRange range) {
    public static final Cost ZERO = new Cost(Money.ZERO, CostRange.ZERO);

    public static Cost of(Price price, Confidence confidence) {
        Money gross = price.gross();
        return new Cost(gross, CostRange.around(gross, confidence));
    }

    public static <T> Cost sum(Collection<T> things, Function<T, Cost> costOf) {
        return things.stream().map(costOf).reduce(ZERO, Cost::plus);
    }

    public Cost plus(Cost other) {
        return new Cost(gross.plus(other.gross), range.plus(other.range));
    }
}
