package cornerstone.plan.schedule;

import static cornerstone.plan.schedule.RandomPlan.TODAY;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the scheduler on random calendars against walking the days one by one. */
class WorkingDaysPropertiesTest {
    @Property(seed = "4", tries = 200)
    void everyStepLiesWhereCountingWorkingDaysPutsIt(@ForAll long seed) {
        Random random = new Random(seed);
        Predicate<LocalDate> works = RandomPlan.workingDays(random);
        RandomPlan plan = RandomPlan.of(random, false).inWorkingDays();
        Schedule schedule = plan.schedule(new WorkingDays(year -> works));
        for (Step step : plan.steps()) {
            List<Link> links = plan.linksInto(step);
            Stream<LocalDate> bounds = links.isEmpty()
                    ? Stream.of(step.storedStart())
                    : links.stream().map(link -> {
                        LocalDate start = schedule.startOf(link.predecessorId());
                        LocalDate end = schedule.endOf(link.predecessorId());
                        return switch (link.type()) {
                            case FINISH_TO_START -> walk(end, 1 + link.lagDays(), works);
                            case START_TO_START -> walk(start, link.lagDays(), works);
                            case FINISH_TO_FINISH -> walk(end, 1 + link.lagDays() - step.durationDays(), works);
                            case START_TO_FINISH -> walk(start, link.lagDays() - step.durationDays(), works);
                        };
                    });
            LocalDate earliest = Stream.concat(bounds, Stream.of(TODAY, step.startAfter()))
                    .filter(Objects::nonNull)
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
            LocalDate start = walk(earliest.minusDays(1), 1, works);
            assertThat(schedule.startOf(step.id())).isEqualTo(start);
            assertThat(schedule.endOf(step.id())).isEqualTo(walk(start, step.durationDays() - 1, works));
        }
    }

    @Property(seed = "5", tries = 200)
    void floatIsExactlyTheWorkingDaysOfDelayThatLeaveTheFinishAlone(@ForAll long seed) {
        Random random = new Random(seed);
        Predicate<LocalDate> works = RandomPlan.workingDays(random);
        WorkCalendar calendar = new WorkingDays(year -> works);
        RandomPlan plan = RandomPlan.of(random, false).inWorkingDays();
        Schedule schedule = plan.schedule(calendar);
        LocalDate finish = plan.finishOf(schedule);
        for (Step step : plan.steps()) {
            LocalDate latest =
                    walk(schedule.startOf(step.id()), schedule.floats().floatOf(step.id()), works);
            assertThat(schedule.floats().latestStartOf(step.id())).isEqualTo(latest);
            assertThat(plan.finishOf(plan.delaying(step, latest).schedule(calendar)))
                    .isEqualTo(finish);
            assertThat(plan.finishOf(plan.delaying(step, latest.plusDays(1)).schedule(calendar)))
                    .isAfter(finish);
        }
    }

    @Property(seed = "6", tries = 300)
    void withDryingTimesAndWorkUnderWayTheResultIsStillStable(@ForAll long seed) {
        Random random = new Random(seed);
        Predicate<LocalDate> works = RandomPlan.workingDays(random);
        WorkCalendar calendar = new WorkingDays(year -> works);
        RandomPlan plan = RandomPlan.of(random, true);
        RandomPlan stored = plan.storing(plan.schedule(calendar));
        assertThat(stored.storing(stored.schedule(calendar))).isEqualTo(stored);
        assertThat(stored.steps())
                .allSatisfy(step -> assertThat(step.storedEnd()).isAfterOrEqualTo(step.storedStart()));
    }

    @Property(seed = "7", tries = 5)
    void theTableGrowsToAnyYear(@ForAll long seed) {
        Random random = new Random(seed);
        Predicate<LocalDate> works = RandomPlan.workingDays(random);
        LocalDate from = LocalDate.of(random.nextInt(1950, 2300), 6, 1);
        int end = new WorkingDays(year -> works).shift(Days.of(from), 2000);
        assertThat(LocalDate.ofEpochDay(end - 1L)).isEqualTo(walk(from.minusDays(1), 2000, works));
    }

    private static LocalDate walk(LocalDate from, int workingDays, Predicate<LocalDate> works) {
        LocalDate day = from;
        for (int left = Math.abs(workingDays); left > 0; ) {
            day = day.plusDays(Integer.signum(workingDays));
            left -= works.test(day) ? 1 : 0;
        }
        return day;
    }
}
