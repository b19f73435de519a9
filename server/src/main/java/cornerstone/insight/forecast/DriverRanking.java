package cornerstone.insight.forecast;

import cornerstone.budget.cost.CostState;
import cornerstone.budget.ledger.LedgerLine;
import cornerstone.budget.owner.Owners;
import cornerstone.insight.simulation.WorkRuns;
import cornerstone.plan.schedule.Step;
import cornerstone.plan.schedule.WorkStatus;
import cornerstone.platform.Money;
import java.util.Comparator;
import java.util.Objects;

final class DriverRanking {
    private DriverRanking() {}

    static Drivers of(Facts facts, Ranges ranges, WorkRuns runs) {
        return new Drivers(
                facts.plan().workItems().stream()
                        .filter(step -> runs.daysAddedBy(step.id()) > 0)
                        .sorted(Comparator.comparingDouble(step -> -runs.daysAddedBy(step.id())))
                        .limit(Drivers.MOST)
                        .map(step -> describe(step, facts, ranges, runs))
                        .toList(),
                facts.lines().stream()
                        .filter(line -> atStake(line, ranges).isPositive())
                        .sorted(Comparator.comparing((LedgerLine line) -> atStake(line, ranges))
                                .reversed())
                        .limit(Drivers.MOST)
                        .map(line -> describe(line, facts, ranges))
                        .toList());
    }

    private static Drivers.WorkDriver describe(Step step, Facts facts, Ranges ranges, WorkRuns runs) {
        Owners.Item item = facts.owners().get(step.id());
        return new Drivers.WorkDriver(
                step.id(),
                item.name(),
                item.vendor(),
                Objects.requireNonNull(step.durationDays()),
                (int) Math.round(
                        Objects.requireNonNull(ranges.days().get(step.id())).max()),
                Forecast.chance(runs.chanceOfDriving(step.id())),
                Forecast.rounded(runs.daysAddedBy(step.id()), 1),
                nextStepFor(step, Objects.requireNonNull(facts.work().get(step.id()))));
    }

    private static Drivers.WorkStep nextStepFor(Step step, Facts.Work work) {
        if (step.status() == WorkStatus.IN_PROGRESS) {
            return Drivers.WorkStep.CHECK_PROGRESS;
        }
        if (!work.isAssigned() && !step.elapsed()) { // nobody is hired for drying
            return Drivers.WorkStep.FIND_A_FIRM;
        }
        return work.pessimisticDays() == null ? Drivers.WorkStep.CONFIRM_DURATION : Drivers.WorkStep.KEEP_IN_TOUCH;
    }

    private static Drivers.LineDriver describe(LedgerLine line, Facts facts, Ranges ranges) {
        Drivers.LineStep next = line.costed().state() == CostState.IN_PROGRESS
                ? Drivers.LineStep.CHECK_WHAT_IS_LEFT
                : Ranges.isEstimate(line) ? Drivers.LineStep.GET_A_QUOTE : Drivers.LineStep.AGREE_A_FIXED_PRICE;
        return new Drivers.LineDriver(
                line.core().id(),
                line.core().description(),
                line.owner().type(),
                line.owner().id(),
                facts.owners().get(line.owner().id()).name(),
                line.cost().range().expected(),
                atStake(line, ranges),
                next);
    }

    private static Money atStake(LedgerLine line, Ranges ranges) {
        return new Money(Math.round(
                        Objects.requireNonNull(ranges.cents().get(line.core().id()))
                                .max()))
                .minus(line.cost().range().expected());
    }
}
