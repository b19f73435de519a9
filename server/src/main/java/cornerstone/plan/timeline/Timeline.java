package cornerstone.plan.timeline;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.plan.dependency.DependencyView;
import cornerstone.plan.household.HouseholdRef;
import cornerstone.plan.household.PredecessorId;
import cornerstone.plan.milestone.MilestoneCore;
import cornerstone.plan.workitem.WorkCore;
import cornerstone.project.settings.SiteCalendar;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the chart draws.
 *
 * @param criticalPath every work item without float, predecessors first
 * @param finish the day on which the last work ends
 * @param calendar where there is one, an end date is the last day worked
 */
public record Timeline(
        List<TimelineItem> workItems,
        List<DependencyView> dependencies,
        List<String> criticalPath,
        @Nullable DateRange dateRange,
        List<TimelineMilestone> milestones,
        List<TimelineDelivery> householdItems,
        LocalDate today,
        @Nullable LocalDate finish,
        @Nullable SiteCalendar calendar) {
    public record TimelineItem(
            @JsonUnwrapped WorkCore core,
            @Nullable LocalDate startAfter,
            @Nullable LocalDate startBefore,
            int totalFloat,
            LocalDate latestFinishDate,
            List<Integer> requiredMilestoneIds) {}

    public record TimelineMilestone(@JsonUnwrapped MilestoneCore core, List<String> workItemIds, boolean isCritical) {}

    public record TimelineDelivery(@JsonUnwrapped HouseholdRef item, List<PredecessorId> dependencyIds) {}

    public record DateRange(LocalDate earliest, LocalDate latest) {}
}
