package cornerstone.plan.workitem;

import cornerstone.plan.schedule.Step;
import cornerstone.platform.wire.Patch;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.time.LocalDate;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/** The fields of a work item that moving or resizing its bar would change. */
public record TimingChange(
        @CodePointLength(min = 1, max = 100) String workItemId,
        Patch<@Nullable LocalDate> startDate,
        Patch<@Nullable LocalDate> endDate,
        Patch<@Nullable LocalDate> startAfter,
        Patch<@Nullable @Min(0) @Max(Step.MOST_DAYS) Integer> durationDays)
        implements TimingFields {}
