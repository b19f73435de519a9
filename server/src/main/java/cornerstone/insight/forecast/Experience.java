package cornerstone.insight.forecast;

import cornerstone.budget.cost.Cost;
import cornerstone.budget.cost.CostState;
import cornerstone.budget.ledger.LedgerLine;
import cornerstone.plan.planner.Plan;
import cornerstone.plan.schedule.Step;
import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How finished work and settled lines compared with their estimates. A factor is null until there are enough of them. */
public record Experience(WorkExperience work, CostExperience cost, int needed) {
    private static final int ENOUGH = 3;

    /** A few odd records must not turn the whole forecast into nonsense. */
    private static final double LEAST = 0.5;

    private static final double MOST = 3;

    public record WorkExperience(
            int count,
            int plannedDays,
            int actualDays,
            @Nullable BigDecimal factor) {}

    public record CostExperience(
            int count,
            Money planned,
            Money actual,
            @Nullable BigDecimal factor) {}

    static Experience of(Plan plan, List<LedgerLine> lines) {
        return new Experience(ofWork(plan), ofCosts(lines), ENOUGH);
    }

    private static WorkExperience ofWork(Plan plan) {
        int count = 0;
        int planned = 0;
        int actual = 0;
        for (Step step : plan.workItems()) {
            Integer days = step.durationDays();
            LocalDate began = step.actualStart();
            LocalDate ended = step.actualEnd();
            // Work that was ticked off without ever being started has one day for both, which measures nothing.
            if (days != null && days > 0 && began != null && ended != null && (days == 1 || began.isBefore(ended))) {
                count++;
                planned += days;
                actual += Math.max(1, plan.calendar().durationOf(began, ended, step.elapsed()));
            }
        }
        return new WorkExperience(count, planned, actual, factorOf(count, planned, actual));
    }

    private static CostExperience ofCosts(List<LedgerLine> lines) {
        List<Cost> settled = lines.stream()
                .filter(line -> line.costed().state() == CostState.SETTLED
                        && line.cost().gross().isPositive())
                .map(LedgerLine::cost)
                .toList();
        Money planned = Money.sum(settled, Cost::gross);
        Money actual = Money.sum(settled, Cost::actual);
        return new CostExperience(
                settled.size(), planned, actual, factorOf(settled.size(), planned.cents(), actual.cents()));
    }

    private static @Nullable BigDecimal factorOf(int count, long planned, long actual) {
        return count < ENOUGH ? null : Forecast.rounded(Math.max(LEAST, Math.min(MOST, (double) actual / planned)), 2);
    }
}
