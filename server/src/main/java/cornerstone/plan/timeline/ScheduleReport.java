package cornerstone.plan.timeline;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record ScheduleReport(
        List<ScheduledItem> scheduledItems, List<String> criticalPath, List<ScheduleWarning> warnings) {
    public record ScheduledItem(
            String workItemId,
            @Nullable LocalDate previousStartDate,
            @Nullable LocalDate previousEndDate,
            LocalDate scheduledStartDate,
            LocalDate scheduledEndDate,
            LocalDate latestStartDate,
            LocalDate latestFinishDate,
            int totalFloat,
            boolean isCritical,
            boolean isLate) {}

    public record ScheduleWarning(String workItemId, WarningType type, String message) {}

    public enum WarningType {
        NO_DURATION,
        START_BEFORE_VIOLATED
    }
}
