package cornerstone.plan.workitem;

import cornerstone.plan.schedule.WorkStatus;
import cornerstone.platform.store.Row;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What every view of a work item shows. */
public record WorkCore(
        String id,
        String title,
        WorkStatus status,
        LocalDate startDate,
        LocalDate endDate,
        @Nullable LocalDate actualStartDate,
        @Nullable LocalDate actualEndDate,
        @Nullable Integer durationDays) {
    /** Reads a row of {@code work_items}. */
    public static WorkCore of(Row row) {
        return new WorkCore(
                row.text("id"),
                row.text("title"),
                row.choice("status", WorkStatus.class),
                row.date("start_date"),
                row.date("end_date"),
                row.dateOrNull("actual_start_date"),
                row.dateOrNull("actual_end_date"),
                row.integerOrNull("duration_days"));
    }
}
