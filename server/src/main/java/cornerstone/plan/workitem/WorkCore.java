package cornerstone.plan.workitem;

import cornerstone.account.user.UserRef;
import cornerstone.plan.schedule.WorkStatus;
import cornerstone.platform.store.Row;
import cornerstone.project.reference.AreaRef;
import cornerstone.project.reference.References;
import cornerstone.project.reference.VendorRef;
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
        @Nullable Integer durationDays,
        boolean elapsed,
        @Nullable String phase,
        @Nullable UserRef assignedUser,
        @Nullable VendorRef assignedVendor,
        @Nullable AreaRef area) {
    public WorkCore on(LocalDate start, LocalDate end) {
        return new WorkCore(
                id,
                title,
                status,
                start,
                end,
                actualStartDate,
                actualEndDate,
                durationDays,
                elapsed,
                phase,
                assignedUser,
                assignedVendor,
                area);
    }

    /** Reads a row of {@code work_items}. */
    public static WorkCore of(Row row, References references) {
        return new WorkCore(
                row.text("id"),
                row.text("title"),
                row.choice("status", WorkStatus.class),
                row.date("start_date"),
                row.date("end_date"),
                row.dateOrNull("actual_start_date"),
                row.dateOrNull("actual_end_date"),
                row.integerOrNull("duration_days"),
                row.flag("elapsed"),
                row.textOrNull("phase"),
                references.user(row.textOrNull("assigned_user_id")),
                references.vendor(row.textOrNull("assigned_vendor_id")),
                references.area(row.textOrNull("area_id")));
    }
}
