package cornerstone.plan.schedule;

import static cornerstone.plan.schedule.DependencyType.FINISH_TO_FINISH;
import static cornerstone.plan.schedule.DependencyType.FINISH_TO_START;
import static cornerstone.plan.schedule.DependencyType.START_TO_FINISH;
import static cornerstone.plan.schedule.DependencyType.START_TO_START;
import static cornerstone.plan.schedule.PlanBuilder.aPlan;
import static cornerstone.plan.schedule.WorkCalendar.EVERY_DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchedulerTest {
    private static final LocalDate TODAY = LocalDate.of(2027, 3, 1);

    @ParameterizedTest
    @CsvSource({
        "Foundation, 0, 10, 0, 10, 0",
        "Walls, 12, 32, 12, 32, 0",
        "Roof, 32, 40, 32, 40, 0",
        "Conduits, 17, 23, 35, 41, 18",
        "Windows, 38, 41, 38, 41, 0",
        "Site guard, 28, 32, 37, 41, 9"
    })
    void allFourKindsOfLinkSetDatesAndFloat(
            String item, int start, int end, int latestStart, int latestFinish, int slack) {
        Schedule schedule = aPlan().item("Site guard", 4)
                .item("Windows", 3)
                .item("Conduits", 6)
                .item("Roof", 8)
                .item("Walls", 20)
                .item("Foundation", 10)
                .link("Foundation", FINISH_TO_START, "Walls", 2)
                .link("Walls", FINISH_TO_START, "Roof", 0)
                .link("Walls", START_TO_START, "Conduits", 5)
                .link("Roof", FINISH_TO_FINISH, "Windows", 1)
                .link("Roof", START_TO_FINISH, "Site guard", 0)
                .scheduledOn(TODAY, EVERY_DAY);
        Floats floats = schedule.floats();
        assertThat(List.of(
                        schedule.startOf(item),
                        schedule.endOf(item),
                        floats.latestStartOf(item),
                        floats.latestFinishOf(item)))
                .containsExactly(day(start), day(end), day(latestStart), day(latestFinish));
        assertThat(floats.floatOf(item)).isEqualTo(slack);
    }

    @Test
    void aLongJobIsCriticalEvenIfItsSuccessorEndsEarly() {
        Floats floats = aPlan().item("A", 20)
                .item("B", 2)
                .item("C", 10)
                .link("A", START_TO_START, "B", 1)
                .scheduledOn(TODAY, EVERY_DAY)
                .floats();
        assertThat(floats.floatOf("A")).isZero();
        assertThat(floats.floatOf("C")).isEqualTo(10);
    }

    @Test
    void overdueWorkIsLateAndHoldsUpTheRest() {
        Schedule schedule = aPlan().step(
                        new Step("Drains", WorkStatus.IN_PROGRESS, 3, false, null, null, day(-10), null, null))
                .item("Slab", 5)
                .link("Drains", FINISH_TO_START, "Slab", 0)
                .scheduledOn(TODAY, EVERY_DAY);
        assertThat(schedule.endOf("Slab")).isEqualTo(day(5));
        assertThat(schedule.isLate("Drains")).isTrue();
        assertThat(schedule.isLate("Slab")).isFalse();
        assertThat(schedule.floats().isCritical("Drains")).isTrue();
    }

    @Test
    void anItemWithoutADurationCanEndTheProject() {
        Floats floats = aPlan().step(
                        new Step("Garden", WorkStatus.NOT_STARTED, null, false, day(0), day(20), null, null, null))
                .item("Fence", 5)
                .scheduledOn(TODAY, EVERY_DAY)
                .floats();
        assertThat(floats.isCritical("Garden")).isTrue();
        assertThat(floats.floatOf("Fence")).isEqualTo(15);
    }

    @Test
    void aChainOfTwentyThousandItemsSchedules() {
        PlanBuilder plan = aPlan().item("0", 1);
        IntStream.range(1, 20_000).forEach(n -> plan.item("" + n, 1).link("" + (n - 1), FINISH_TO_START, "" + n, 0));
        Schedule schedule = plan.scheduledOn(TODAY, EVERY_DAY);
        assertThat(schedule.endOf("19999")).isEqualTo(day(20_000));
        assertThat(schedule.floats().isCritical("0")).isTrue();
    }

    @Test
    void aCycleNamesOnlyTheStepsInIt() {
        PlanBuilder plan = aPlan().item("After", 1)
                .item("Before", 1)
                .item("A", 1)
                .item("B", 1)
                .item("C", 1);
        Stream.of("Before>A", "A>B", "B>C", "C>A", "A>After")
                .map(pair -> pair.split(">", -1))
                .forEach(pair -> plan.link(pair[0], FINISH_TO_START, pair[1], 0));
        assertThatThrownBy(() -> plan.scheduledOn(TODAY, EVERY_DAY))
                .isInstanceOfSatisfying(
                        CycleException.class,
                        cycle -> assertThat(cycle.stepIds()).containsExactly("A", "B", "C"));
    }

    private static LocalDate day(int offset) {
        return TODAY.plusDays(offset);
    }
}
