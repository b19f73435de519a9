package cornerstone.insight.forecast;

import cornerstone.budget.cost.Share;
import cornerstone.insight.forecast.Forecast.AmountChance;
import cornerstone.insight.forecast.Forecast.AmountSpread;
import cornerstone.insight.forecast.Forecast.DateChance;
import cornerstone.insight.forecast.Forecast.DateSpread;
import cornerstone.insight.forecast.Forecast.MilestoneChance;
import cornerstone.insight.simulation.CostRuns;
import cornerstone.insight.simulation.Outcomes;
import cornerstone.insight.simulation.Simulation;
import cornerstone.insight.simulation.WorkRuns;
import cornerstone.plan.milestone.MilestoneCore;
import cornerstone.plan.planner.MilestoneSteps;
import cornerstone.plan.planner.Plan;
import cornerstone.plan.schedule.Link;
import cornerstone.plan.schedule.Schedule;
import cornerstone.plan.schedule.Step;
import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the simulation on the facts, and words its results. */
final class Forecaster {
    private static final int COST_STEPS = 40;

    private final Facts facts;
    private final Plan plan;
    private final Schedule schedule;
    private final Experience experience;
    private final Ranges ranges;
    private final Money funds;
    private final Money unassigned;

    /** The sets of work items whose last end is wanted: all of them, then each open milestone's. */
    private final List<List<String>> watched = new ArrayList<>();

    private final Map<Integer, Integer> groupOfMilestone = new HashMap<>();

    Forecaster(Facts facts) {
        this.facts = facts;
        plan = facts.plan();
        schedule = plan.schedule();
        experience = Experience.of(plan, facts.lines());
        ranges = Ranges.of(facts, experience);
        funds = Money.sum(facts.funds(), Facts.Fund::available);
        unassigned = Money.sum(facts.billing().unassigned(), Share::actual);
        if (!plan.workItems().isEmpty()) {
            watched.add(plan.workItems().stream().map(Step::id).toList());
        }
        plan.milestoneLinks().stream()
                .filter(link -> MilestoneSteps.isMilestone(link.successorId()))
                .collect(Collectors.groupingBy(
                        Link::successorId, Collectors.mapping(Link::predecessorId, Collectors.toList())))
                .forEach((milestone, contributors) -> {
                    groupOfMilestone.put(MilestoneSteps.milestoneIdOf(milestone), watched.size());
                    watched.add(contributors);
                });
    }

    Forecast forecast() {
        WorkRuns work = new WorkRuns(schedule.network(), plan.calendar(), plan.today(), ranges.days(), watched);
        CostRuns costs = new CostRuns(ranges.cents(), unassigned, facts.paybacks());
        Simulation.run(work, costs);

        LocalDate planned = plan.finishIn(schedule);
        DateSpread finish = planned == null ? null : DateSpread.of(planned, work.endsOf(0));
        Outcomes totals = costs.totals();
        Map<Integer, LocalDate> projected = plan.projectedDatesIn(schedule);
        return new Forecast(
                finish,
                AmountSpread.of(
                        Money.sum(facts.lines(), line -> line.cost().range().expected())
                                .plus(unassigned),
                        totals),
                Forecast.chance(costs.totalsAfterPaybacks().chanceOf(funds.cents())),
                funds,
                facts.milestones().stream()
                        .flatMap(milestone -> chanceOf(milestone, projected.get(milestone.id()), work).stream())
                        .toList(),
                finish == null ? List.of() : finishCurve(work.endsOf(0)),
                costCurve(totals),
                waitingCost(finish),
                new CashFlowPlanner(facts, schedule).cashFlow(),
                DriverRanking.of(facts, ranges, work),
                experience,
                assumptions());
    }

    private Optional<MilestoneChance> chanceOf(MilestoneCore milestone, @Nullable LocalDate projected, WorkRuns work) {
        LocalDate target = milestone.targetDate();
        LocalDate reached = milestone.completedOn();
        if (reached != null) {
            return Optional.of(new MilestoneChance(
                    milestone.id(),
                    milestone.title(),
                    target,
                    true,
                    reached.isAfter(target) ? BigDecimal.ZERO : BigDecimal.ONE,
                    new DateSpread(reached, reached, reached, reached)));
        }
        return Optional.ofNullable(projected).map(planned -> {
            Outcomes ends = work.endsOf(Objects.requireNonNull(groupOfMilestone.get(milestone.id())));
            return new MilestoneChance(
                    milestone.id(),
                    milestone.title(),
                    target,
                    false,
                    Forecast.chance(ends.chanceOf(target.toEpochDay())),
                    DateSpread.of(planned, ends));
        });
    }

    private static List<DateChance> finishCurve(Outcomes ends) {
        return ends.values()
                .mapToObj(day -> new DateChance(LocalDate.ofEpochDay(day), Forecast.chance(ends.chanceOf(day))))
                .toList();
    }

    private static List<AmountChance> costCurve(Outcomes totals) {
        long least = totals.percentile(0);
        long span = totals.percentile(100) - least;
        return LongStream.rangeClosed(0, COST_STEPS)
                .map(step -> least + Math.round((double) span * step / COST_STEPS))
                .distinct()
                .mapToObj(cents -> new AmountChance(new Money(cents), Forecast.chance(totals.chanceOf(cents))))
                .toList();
    }

    private @Nullable AmountSpread waitingCost(@Nullable DateSpread finish) {
        Money daily = facts.settings().dailyWaitingCost();
        if (finish == null || daily == null) {
            return null;
        }
        Function<LocalDate, Money> until =
                day -> daily.times(BigDecimal.valueOf(Math.max(0, ChronoUnit.DAYS.between(finish.planned(), day))));
        return new AmountSpread(
                Money.ZERO, until.apply(finish.p50()), until.apply(finish.p80()), until.apply(finish.p95()));
    }

    private Assumptions assumptions() {
        List<String> unfinished = plan.workItems().stream()
                .filter(Ranges::isUnfinished)
                .map(Step::id)
                .toList();
        Set<String> linked = Stream.concat(plan.dependencies().stream(), plan.milestoneLinks().stream())
                .flatMap(link -> Stream.of(link.predecessorId(), link.successorId()))
                .collect(Collectors.toSet());
        int fixed = unfinished.size() - ranges.days().size();
        long unlinked = unfinished.stream().filter(id -> !linked.contains(id)).count();
        List<Assumptions.Gap> gaps = Stream.of(Assumptions.Gap.values())
                .filter(gap -> switch (gap) {
                    case NO_WORK -> plan.workItems().isEmpty();
                    case FEW_DURATIONS -> 2 * fixed > unfinished.size();
                    case FEW_LINKS -> unfinished.size() > 1 && 2 * unlinked > unfinished.size();
                    case NO_COSTS -> facts.lines().isEmpty();
                    case NO_FUNDS -> !funds.isPositive();
                })
                .toList();
        return new Assumptions(
                Simulation.RUNS,
                BigDecimal.valueOf(Simulation.CORRELATION),
                BigDecimal.valueOf(Ranges.OPTIMISTIC),
                BigDecimal.valueOf(Ranges.PESSIMISTIC),
                ranges.days().size(),
                fixed,
                (int) ranges.cents().values().stream()
                        .filter(range -> !range.isCertain())
                        .count(),
                facts.settings(),
                gaps);
    }
}
