package cornerstone.plan.schedule;

import static cornerstone.plan.schedule.RandomPlan.TODAY;
import static cornerstone.plan.schedule.WorkCalendar.EVERY_DAY;
import static java.time.temporal.ChronoUnit.DAYS;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the scheduler against the definitions, written out again here with plain dates. */
class SchedulerPropertiesTest {
    @Property(seed = "1", tries = 500)
    void everyStepLiesWhereItsDefinitionPutsIt(@ForAll long seed) {
        RandomPlan plan = RandomPlan.of(new Random(seed), true);
        Schedule schedule = plan.schedule(EVERY_DAY);
        for (Step step : plan.steps()) {
            List<Link> links = plan.linksInto(step);
            long length = step.durationDays() != null
                    ? step.durationDays()
                    : links.isEmpty() ? 0 : DAYS.between(step.storedStart(), step.storedEnd());
            Stream<LocalDate> bounds = links.isEmpty()
                    ? Stream.of(step.storedStart())
                    : links.stream().map(link -> boundOf(link, length, schedule));
            LocalDate start = step.actualStart() != null
                    ? step.actualStart()
                    : latest(Stream.concat(bounds, Stream.of(TODAY, step.startAfter())));
            LocalDate end = latest(Stream.of(
                    start.plusDays(length),
                    step.durationDays() == null && links.isEmpty() ? step.storedEnd() : null,
                    step.status() == WorkStatus.IN_PROGRESS ? TODAY : null));
            assertThat(schedule.startOf(step.id())).isEqualTo(start);
            assertThat(schedule.endOf(step.id())).isEqualTo(step.actualEnd() != null ? step.actualEnd() : end);
        }
    }

    @Property(seed = "2", tries = 300)
    void floatIsExactlyTheDelayThatLeavesTheFinishAlone(@ForAll long seed) {
        RandomPlan plan = RandomPlan.of(new Random(seed), false);
        Schedule schedule = plan.schedule(EVERY_DAY);
        LocalDate finish = plan.finishOf(schedule);
        for (Step step : plan.steps()) {
            LocalDate latest =
                    schedule.startOf(step.id()).plusDays(schedule.floats().floatOf(step.id()));
            assertThat(plan.finishOf(plan.delaying(step, latest).schedule(EVERY_DAY)))
                    .isEqualTo(finish);
            assertThat(plan.finishOf(plan.delaying(step, latest.plusDays(1)).schedule(EVERY_DAY)))
                    .isEqualTo(finish.plusDays(1));
        }
    }

    @Property(seed = "3", tries = 300)
    void neitherStoringTheResultNorShufflingTheRowsChangesIt(@ForAll long seed) {
        Random random = new Random(seed);
        RandomPlan plan = RandomPlan.of(random, true);
        RandomPlan stored = plan.storing(plan.schedule(EVERY_DAY));
        Collections.shuffle(plan.steps(), random);
        Collections.shuffle(plan.links(), random);
        assertThat(plan.storing(plan.schedule(EVERY_DAY)).steps()).containsExactlyInAnyOrderElementsOf(stored.steps());
        assertThat(stored.storing(stored.schedule(EVERY_DAY))).isEqualTo(stored);
    }

    private static LocalDate boundOf(Link link, long length, Schedule schedule) {
        LocalDate start = schedule.startOf(link.predecessorId()).plusDays(link.lagDays());
        LocalDate end = schedule.endOf(link.predecessorId()).plusDays(link.lagDays());
        return switch (link.type()) {
            case FINISH_TO_START -> end;
            case START_TO_START -> start;
            case FINISH_TO_FINISH -> end.minusDays(length);
            case START_TO_FINISH -> start.minusDays(length);
        };
    }

    private static LocalDate latest(Stream<LocalDate> dates) {
        return dates.filter(Objects::nonNull).max(Comparator.naturalOrder()).orElseThrow();
    }
}
