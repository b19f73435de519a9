package cornerstone.budget.report;

import cornerstone.budget.cost.Cost;
import cornerstone.budget.cost.CostRange;
import cornerstone.platform.Money;
import java.util.function.Function;

/**
 * Whether the money lasts.
 *
 * @param cost of all lines, and of the invoices that are on none yet
 * @param unassigned the part of that which is on no line
 * @param payback from subsidies, after their caps
 * @param left the funds and the payback, less the cost
 */
public record Outlook(Figures cost, Figures unassigned, CostRange payback, Left left) {
    public record Left(Money atBest, Money expected, Money atWorst) {}

    static Outlook of(Money funds, Cost lines, Cost unassigned, CostRange payback) {
        Cost all = lines.plus(unassigned);
        Function<Function<CostRange, Money>, Money> left =
                basis -> funds.plus(basis.apply(payback)).minus(basis.apply(all.range()));
        return new Outlook(
                Figures.of(all),
                Figures.of(unassigned),
                payback,
                new Left(left.apply(CostRange::min), left.apply(CostRange::expected), left.apply(CostRange::max)));
    }
}
