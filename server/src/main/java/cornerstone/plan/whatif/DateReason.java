package cornerstone.plan.whatif;

import cornerstone.plan.planner.MilestoneSteps;
import cornerstone.plan.planner.Planner;
import cornerstone.plan.schedule.DependencyType;
import cornerstone.plan.schedule.Schedule;
import cornerstone.plan.schedule.StartCause;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Why one work item or milestone starts when it does.
 *
 * @param isLate it should have started, or ended, before today
 * @param link the one that decides, where the cause is a link
 */
public record DateReason(
        String id,
        boolean isMilestone,
        String title,
        LocalDate startDate,
        LocalDate endDate,
        StartCause cause,
        boolean isLate,
        @Nullable DrivingLink link) {
    public record DrivingLink(
            String predecessorTitle, DependencyType dependencyType, int leadLagDays, boolean lagElapsed) {}

    static List<DateReason> of(List<String> stepIds, Schedule schedule, Planner planner) {
        List<String> named = new ArrayList<>(stepIds);
        stepIds.forEach(id -> schedule.drivingLinkOf(id).ifPresent(link -> named.add(link.predecessorId())));
        Map<String, String> titles = planner.titlesOf(named);
        return stepIds.stream()
                .map(id -> new DateReason(
                        MilestoneSteps.recordIdOf(id),
                        MilestoneSteps.isMilestone(id),
                        titles.getOrDefault(id, ""),
                        schedule.startOf(id),
                        schedule.endOf(id),
                        schedule.causeOf(id),
                        schedule.isLate(id),
                        schedule.drivingLinkOf(id)
                                .map(link -> new DrivingLink(
                                        titles.getOrDefault(link.predecessorId(), ""),
                                        link.type(),
                                        link.lagDays(),
                                        link.lagElapsed()))
                                .orElse(null)))
                .toList();
    }
}
