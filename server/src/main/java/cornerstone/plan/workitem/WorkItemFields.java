package cornerstone.plan.workitem;

import cornerstone.plan.schedule.Step;
import cornerstone.plan.schedule.WorkStatus;
import cornerstone.platform.wire.BlankAsNull;
import cornerstone.platform.wire.Patch;
import cornerstone.platform.wire.RequiredOnCreate;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.time.LocalDate;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

public record WorkItemFields(
        @RequiredOnCreate Patch<@NotBlank @CodePointLength(max = 500) String> title,
        Patch<@Nullable @CodePointLength(max = 10_000) String> description,
        Patch<WorkStatus> status,
        Patch<@Nullable LocalDate> startDate,
        Patch<@Nullable LocalDate> endDate,
        Patch<@Nullable LocalDate> actualStartDate,
        Patch<@Nullable LocalDate> actualEndDate,
        Patch<@Nullable @Min(0) @Max(Step.MOST_DAYS) Integer> durationDays,
        Patch<@Nullable @Min(0) @Max(Step.MOST_DAYS) Integer> optimisticDays,
        Patch<@Nullable @Min(0) @Max(Step.MOST_DAYS) Integer> pessimisticDays,
        Patch<@Nullable LocalDate> startAfter,
        Patch<@Nullable LocalDate> startBefore,
        Patch<Boolean> elapsed,
        Patch<@Nullable @BlankAsNull @CodePointLength(max = 200) String> phase,
        Patch<@Nullable String> assignedUserId,
        Patch<@Nullable String> assignedVendorId,
        Patch<@Nullable String> areaId)
        implements TimingFields {}
