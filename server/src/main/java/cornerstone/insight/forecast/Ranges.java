package cornerstone.insight.forecast;

import cornerstone.budget.cost.Confidence;
import cornerstone.budget.cost.CostRange;
import cornerstone.budget.cost.CostState;
import cornerstone.budget.ledger.LedgerLine;
import cornerstone.insight.simulation.Triangle;
import cornerstone.plan.schedule.Step;
import cornerstone.plan.schedule.WorkStatus;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is drawn in each run.
 *
 * @param days of the unfinished work items that have a duration
 * @param cents of every budget line
 */
record Ranges(Map<String, Triangle> days, Map<String, Triangle> cents) {
    static final double OPTIMISTIC = 0.9;
    static final double PESSIMISTIC = 1.5;

    static Ranges of(Facts facts, Experience experience) {
        boolean learns = facts.settings().usesExperience();
        return new Ranges(
                daysOf(facts, factorOf(learns, experience.work().factor())),
                centsOf(facts, factorOf(learns, experience.cost().factor())));
    }

    static boolean isUnfinished(Step step) {
        return step.status() != WorkStatus.COMPLETED && step.actualEnd() == null;
    }

    private static Map<String, Triangle> daysOf(Facts facts, double factor) {
        Map<String, Triangle> ranges = new LinkedHashMap<>();
        for (Step step : facts.plan().workItems()) {
            Integer days = step.durationDays();
            if (days != null && isUnfinished(step)) {
                Facts.Work work = Objects.requireNonNull(facts.work().get(step.id()));
                Integer best = work.optimisticDays();
                Integer worst = work.pessimisticDays();
                Triangle range = new Triangle(
                        best == null ? days * OPTIMISTIC : best, days, worst == null ? days * PESSIMISTIC : worst);
                ranges.put(step.id(), range.scaled(factor));
            }
        }
        return ranges;
    }

    /** Experience corrects estimates only. A quote or an invoice has corrected its line already. */
    private static Map<String, Triangle> centsOf(Facts facts, double factor) {
        Map<String, Triangle> ranges = new LinkedHashMap<>();
        for (LedgerLine line : facts.lines()) {
            CostRange cost = line.cost().range();
            Triangle range = new Triangle(
                    (double) cost.min().cents(), (double) cost.expected().cents(), (double)
                            cost.max().cents());
            ranges.put(line.core().id(), isEstimate(line) ? range.scaled(factor) : range);
        }
        return ranges;
    }

    static boolean isEstimate(LedgerLine line) {
        Confidence confidence = line.core().confidence();
        return line.costed().state() == CostState.ESTIMATED
                && (confidence == Confidence.OWN_ESTIMATE || confidence == Confidence.PROFESSIONAL_ESTIMATE);
    }

    private static double factorOf(boolean learns, @Nullable BigDecimal factor) {
        return learns && factor != null ? factor.doubleValue() : 1;
    }
}
