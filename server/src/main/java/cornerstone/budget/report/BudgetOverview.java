package cornerstone.budget.report;

import cornerstone.budget.cost.Cost;
import cornerstone.budget.cost.CostRange;
import cornerstone.budget.ledger.Charge;
import cornerstone.platform.Money;
import java.util.List;

/** The funds of the active sources against the cost of all lines. */
public record BudgetOverview(
        Money availableFunds,
        int sourceCount,
        int lineCount,
        Money minPlanned,
        Money expectedCost,
        Money maxPlanned,
        Money remainingVsMinPlanned,
        Money remainingVsExpectedCost,
        Money remainingVsMaxPlanned) {

    static BudgetOverview of(List<Money> activeSources, List<Charge> lines) {
        Money funds = activeSources.stream().reduce(Money.ZERO, Money::plus);
        CostRange cost = Cost.sum(lines, Charge::cost).range();
        return new BudgetOverview(
                funds,
                activeSources.size(),
                lines.size(),
                cost.min(),
                cost.expected(),
                cost.max(),
                funds.minus(cost.min()),
                funds.minus(cost.expected()),
                funds.minus(cost.max()));
    }
}
