package cornerstone.plan.workitem;

import cornerstone.plan.schedule.WorkStatus;
import cornerstone.platform.wire.Patch;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The part of a request that changes a work item's {@link Timing}. */
interface TimingFields {
    Patch<@Nullable LocalDate> startDate();

    Patch<@Nullable LocalDate> endDate();

    Patch<@Nullable LocalDate> startAfter();

    Patch<@Nullable Integer> durationDays();

    default Patch<WorkStatus> status() {
        return Patch.absent();
    }

    default Patch<Boolean> elapsed() {
        return Patch.absent();
    }

    default Patch<@Nullable LocalDate> actualStartDate() {
        return Patch.absent();
    }

    default Patch<@Nullable LocalDate> actualEndDate() {
        return Patch.absent();
    }

    default Patch<@Nullable LocalDate> startBefore() {
        return Patch.absent();
    }
}
