package cornerstone.plan.timeline;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.plan.dependency.DependencyView;
import cornerstone.plan.workitem.WorkCore;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the chart draws.
 *
 * @param criticalPath every work item without float, predecessors first
 * @param finish the day on which the last work ends
 */
public record Timeline(
        List<TimelineItem> workItems,
        List<DependencyView> dependencies,
        List<String> criticalPath,
        @Nullable DateRange dateRange,
        LocalDate today,
        @Nullable LocalDate finish) {
    public record TimelineItem(
            @JsonUnwrapped WorkCore core,
            @Nullable LocalDate startAfter,
            @Nullable LocalDate startBefore,
            int totalFloat) {}

    public record DateRange(LocalDate earliest, LocalDate latest) {}
}
