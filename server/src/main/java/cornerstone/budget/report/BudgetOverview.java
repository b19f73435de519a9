package cornerstone.budget.report;

import cornerstone.budget.cost.Cost;
import cornerstone.budget.cost.CostRange;
import cornerstone.budget.cost.Paybacks;
import cornerstone.budget.cost.Share;
import cornerstone.budget.ledger.LedgerLine;
import cornerstone.platform.Money;
import java.util.List;

/** The funds of the active sources against the cost of all lines. Only {@code outlook} also counts what is on no line. */
public record BudgetOverview(
        Money availableFunds,
        int sourceCount,
        int lineCount,
        Money minPlanned,
        Money expectedCost,
        Money maxPlanned,
        Money actualCost,
        Money actualCostPaid,
        Money actualCostClaimed,
        Money unitemizedCost,
        Money unitemizedPaid,
        Money remainingVsMinPlanned,
        Money remainingVsExpectedCost,
        Money remainingVsMaxPlanned,
        Money remainingVsActualCost,
        Money remainingVsActualPaid,
        Money remainingVsActualClaimed,
        Money remainingVsMinPlannedWithPayback,
        Money remainingVsMaxPlannedWithPayback,
        SubsidySummary subsidySummary,
        Outlook outlook) {
    static BudgetOverview of(
            List<Money> activeSources, List<LedgerLine> lines, List<Share> unassigned, Paybacks paybacks) {
        Money funds = Money.sum(activeSources, total -> total);
        Cost cost = Cost.sum(lines, LedgerLine::cost);
        Cost rest = Cost.sum(unassigned, Share::cost);
        CostRange range = cost.range();
        CostRange payback = paybacks.capped();
        return new BudgetOverview(
                funds,
                activeSources.size(),
                lines.size(),
                range.min(),
                range.expected(),
                range.max(),
                cost.actual(),
                cost.paid(),
                cost.claimed(),
                rest.actual(),
                rest.paid(),
                funds.minus(range.min()),
                funds.minus(range.expected()),
                funds.minus(range.max()),
                funds.minus(cost.actual()),
                funds.minus(cost.paid()),
                funds.minus(cost.claimed()),
                funds.minus(range.min()).plus(payback.min()),
                funds.minus(range.max()).plus(payback.max()),
                SubsidySummary.of(paybacks),
                Outlook.of(funds, cost, rest, payback));
    }
}
