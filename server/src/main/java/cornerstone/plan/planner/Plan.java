package cornerstone.plan.planner;

import cornerstone.plan.schedule.Link;
import cornerstone.plan.schedule.Network;
import cornerstone.plan.schedule.Schedule;
import cornerstone.plan.schedule.Scheduler;
import cornerstone.plan.schedule.Step;
import cornerstone.plan.schedule.WorkCalendar;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that scheduling needs, as it is stored.
 *
 * @param milestones those with a link to a work item, as steps of no days
 */
public record Plan(
        List<Step> workItems,
        List<Link> dependencies,
        List<Step> milestones,
        List<Link> milestoneLinks,
        WorkCalendar calendar,
        LocalDate today) {
    /** Sorting takes longer than scheduling does, and most changes leave the links alone. */
    private static volatile Network last = new Network(List.of(), List.of());

    public Schedule schedule() {
        Network network = last.changedTo(joined(workItems, milestones), joined(dependencies, milestoneLinks));
        last = network;
        return Scheduler.schedule(network, calendar, today);
    }

    /** Predecessors before successors. */
    public static Stream<Step> workItemsInOrder(Schedule schedule) {
        return schedule.network().steps().stream().filter(step -> !MilestoneSteps.isMilestone(step.id()));
    }

    public Plan with(List<Step> changedWorkItems, WorkCalendar changedCalendar) {
        return new Plan(changedWorkItems, dependencies, milestones, milestoneLinks, changedCalendar, today);
    }

    public Plan plus(Link link) {
        return new Plan(workItems, joined(dependencies, List.of(link)), milestones, milestoneLinks, calendar, today);
    }

    /** The work items whose stored dates are not those of the schedule. */
    static List<Schedule.Placed> movedBy(Schedule schedule) {
        return workItemsIn(schedule).filter(Schedule.Placed::hasMoved).toList();
    }

    /** The day on which the last work ends; null without any. */
    public @Nullable LocalDate finishIn(Schedule schedule) {
        return workItemsIn(schedule)
                .max(Comparator.comparingInt(Schedule.Placed::endDay))
                .map(Schedule.Placed::end)
                .orElse(null);
    }

    private static Stream<Schedule.Placed> workItemsIn(Schedule schedule) {
        return schedule.placed()
                .filter(item -> !MilestoneSteps.isMilestone(item.step().id()));
    }

    @Nullable
    LocalDate storedFinish() {
        return workItems.stream()
                .map(Step::storedEnd)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** The latest end of each milestone's contributors, by the milestone's id. */
    public Map<Integer, LocalDate> projectedDatesIn(Schedule schedule) {
        Map<Integer, LocalDate> dates = new HashMap<>();
        for (Link link : milestoneLinks) {
            if (MilestoneSteps.isMilestone(link.successorId())) {
                dates.merge(
                        MilestoneSteps.milestoneIdOf(link.successorId()),
                        schedule.endOf(link.predecessorId()),
                        (one, other) -> one.isAfter(other) ? one : other);
            }
        }
        return dates;
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
