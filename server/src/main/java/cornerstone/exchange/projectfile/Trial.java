package cornerstone.exchange.projectfile;

import cornerstone.plan.schedule.BeyondHorizonException;
import cornerstone.plan.schedule.CycleException;
import cornerstone.plan.schedule.Link;
import cornerstone.plan.schedule.Network;
import cornerstone.plan.schedule.Schedule;
import cornerstone.plan.schedule.Scheduler;
import cornerstone.plan.schedule.StartCause;
import cornerstone.plan.schedule.Step;
import cornerstone.plan.schedule.WorkCalendar;
import cornerstone.platform.error.ImportProblem;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Schedules a file's tasks by our rules, without storing them. */
final class Trial {
    /** A "today" that moves nothing. */
    static final LocalDate LONG_AGO = LocalDate.of(1900, 1, 1);

    private final Map<String, FileTask> tasks = new LinkedHashMap<>();
    private final List<Link> links;
    private final WorkCalendar calendar;

    Trial(List<FileTask> tasks, List<FileLink> links, WorkCalendar calendar) {
        tasks.forEach(task -> this.tasks.put(idOf(task), task));
        this.links = links.stream()
                .map(link -> new Link(
                        String.valueOf(link.from()),
                        String.valueOf(link.to()),
                        link.dependencyType(),
                        link.leadLagDays(),
                        link.lagElapsed()))
                .toList();
        this.calendar = calendar;
    }

    static String idOf(FileTask task) {
        return String.valueOf(task.id());
    }

    /** The ids of the tasks that start later than their links demand. They need a "not before" date to stay there. */
    Set<Integer> heldBack() {
        Set<String> waiting = links.stream().map(Link::successorId).collect(Collectors.toSet());
        Schedule schedule = schedule(task -> task.days() == 0 ? task.bounds().notBefore() : task.start(), LONG_AGO);
        return tasks.values().stream()
                .filter(task -> task.days() > 0
                        && waiting.contains(idOf(task))
                        && schedule.causeOf(idOf(task)) == StartCause.START_AFTER)
                .map(FileTask::id)
                .collect(Collectors.toSet());
    }

    Schedule schedule(Function<FileTask, @Nullable LocalDate> notBefore, LocalDate today) {
        List<Step> steps = tasks.values().stream()
                .map(task -> new Step(
                        idOf(task),
                        task.progress().status(),
                        task.days(),
                        task.elapsed(),
                        task.start(),
                        null,
                        task.progress().began(),
                        task.progress().ended(),
                        notBefore.apply(task)))
                .toList();
        try {
            return Scheduler.schedule(new Network(steps, links), calendar, today);
        } catch (CycleException cycle) {
            List<FileTask> around = cycle.stepIds().stream()
                    .map(id -> Objects.requireNonNull(tasks.get(id)))
                    .toList();
            throw Refusals.circle(
                    around.get(0).line(), around.stream().map(FileTask::title).toList());
        } catch (BeyondHorizonException tooFar) {
            throw ImportProblem.refusingFile("beyond_horizon", "This would schedule work before 1900 or after 2400");
        }
    }
}
