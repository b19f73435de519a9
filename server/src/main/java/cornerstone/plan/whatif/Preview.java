package cornerstone.plan.whatif;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the changes would bring about.
 *
 * @param moved every work item whose dates would change, the changed ones included
 * @param reasons for each changed work item, what would then decide its start
 */
public record Preview(
        @Nullable LocalDate previousFinish,
        @Nullable LocalDate finish,
        List<MovedItem> moved,
        List<MilestoneShift> milestones,
        List<DateReason> reasons) {
    public record MovedItem(
            String workItemId,
            LocalDate previousStartDate,
            LocalDate previousEndDate,
            LocalDate startDate,
            LocalDate endDate) {}

    public record MilestoneShift(
            int id,
            LocalDate targetDate,
            @Nullable LocalDate previousProjectedDate,
            @Nullable LocalDate projectedDate) {}
}
