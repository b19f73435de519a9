package cornerstone.budget.report;

import cornerstone.budget.cost.Cost;
import cornerstone.budget.cost.CostRange;
import cornerstone.platform.Money;
import java.util.stream.Stream;

/**
 * A cost as the owner reads it: paid, owed and still expected add up to what is expected.
 *
 * @param planned the gross amounts that were entered
 */
public record Figures(
        Money planned, Money min, Money expected, Money max, Money paid, Money owed, Money stillExpected) {
    static Figures of(Cost cost) {
        CostRange range = cost.range();
        return new Figures(
                cost.gross(),
                range.min(),
                range.expected(),
                range.max(),
                cost.paid(),
                cost.owed(),
                cost.stillExpected());
    }

    static Figures sum(Stream<Figures> rows) {
        return rows.reduce(of(Cost.ZERO), Figures::plus);
    }

    private Figures plus(Figures other) {
        return new Figures(
                planned.plus(other.planned),
                min.plus(other.min),
                expected.plus(other.expected),
                max.plus(other.max),
                paid.plus(other.paid),
                owed.plus(other.owed),
                stillExpected.plus(other.stillExpected));
    }
}
