package cornerstone.plan.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A random network without cycles: links lead only from a step to a later one in the list. */
record RandomPlan(List<Step> steps, List<Link> links) {
    static final LocalDate TODAY = LocalDate.of(2027, 3, 1);

    /** @param underWay whether steps may have begun, ended or have no duration */
    static RandomPlan of(Random random, boolean underWay) {
        List<Step> steps = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        int size = 1 + random.nextInt(14);
        for (int number = 0; number < size; number++) {
            steps.add(step("s" + number, random, underWay));
            for (int earlier = 0; earlier < number; earlier++) {
                if (random.nextInt(number) == 0) {
                    DependencyType type = List.of(DependencyType.values()).get(random.nextInt(4));
                    links.add(new Link(
                            "s" + earlier,
                            "s" + number,
                            type,
                            random.nextBoolean() ? 0 : random.nextInt(-6, 10),
                            random.nextInt(5) == 0));
                }
            }
        }
        return new RandomPlan(steps, links);
    }

    private static Step step(String id, Random random, boolean underWay) {
        WorkStatus status = underWay ? List.of(WorkStatus.values()).get(random.nextInt(3)) : WorkStatus.NOT_STARTED;
        Integer duration = underWay && random.nextInt(4) == 0 ? null : Integer.valueOf(random.nextInt(12));
        LocalDate stored = TODAY.plusDays(random.nextInt(-15, 15));
        LocalDate began = status == WorkStatus.NOT_STARTED ? null : TODAY.minusDays(random.nextInt(10, 30));
        LocalDate ended = status == WorkStatus.COMPLETED ? began.plusDays(random.nextInt(10)) : null;
        return new Step(
                id,
                status,
                duration,
                random.nextInt(5) == 0,
                stored,
                stored.plusDays(random.nextInt(12)),
                began,
                ended,
                random.nextInt(5) == 0 ? TODAY.plusDays(random.nextInt(-5, 30)) : null);
    }

    /** Some of the weekdays, less a scatter of holidays. */
    static Predicate<LocalDate> workingDays(Random random) {
        int week = random.nextInt(1, 128);
        Set<LocalDate> holidays = random.ints(random.nextInt(40), -40, 200)
                .mapToObj(TODAY::plusDays)
                .collect(Collectors.toSet());
        return day -> (week >> (day.getDayOfWeek().getValue() - 1) & 1) == 1 && !holidays.contains(day);
    }

    /** Only steps of at least a day, and only working days counted. */
    RandomPlan inWorkingDays() {
        return new RandomPlan(
                mapped(step -> new Step(
                                step.id(),
                                step.status(),
                                step.durationDays() + 1,
                                false,
                                step.storedStart(),
                                null,
                                null,
                                null,
                                step.startAfter()))
                        .steps(),
                links.stream()
                        .map(link ->
                                new Link(link.predecessorId(), link.successorId(), link.type(), link.lagDays(), false))
                        .toList());
    }

    Schedule schedule(WorkCalendar calendar) {
        return Scheduler.schedule(new Network(steps, links), calendar, TODAY);
    }

    List<Link> linksInto(Step step) {
        return links.stream()
                .filter(link -> link.successorId().equals(step.id()))
                .toList();
    }

    LocalDate finishOf(Schedule schedule) {
        return steps.stream()
                .map(step -> schedule.endOf(step.id()))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    RandomPlan storing(Schedule schedule) {
        return mapped(step -> new Step(
                step.id(),
                step.status(),
                step.durationDays(),
                step.elapsed(),
                schedule.startOf(step.id()),
                schedule.endOf(step.id()),
                step.actualStart(),
                step.actualEnd(),
                step.startAfter()));
    }

    RandomPlan delaying(Step delayed, LocalDate until) {
        return mapped(step -> step.equals(delayed)
                ? new Step(
                        step.id(),
                        step.status(),
                        step.durationDays(),
                        step.elapsed(),
                        step.storedStart(),
                        step.storedEnd(),
                        null,
                        null,
                        until)
                : step);
    }

    private RandomPlan mapped(UnaryOperator<Step> change) {
        return new RandomPlan(steps.stream().map(change).toList(), links);
    }
}
