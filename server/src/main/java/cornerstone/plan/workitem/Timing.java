package cornerstone.plan.workitem;

import cornerstone.plan.schedule.Step;
import cornerstone.plan.schedule.WorkStatus;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.wire.Patch;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of a work item that scheduling reads, with the rules for changing it. */
@Embeddable
record Timing(
        @Enumerated(EnumType.STRING) WorkStatus status,
        @Nullable Integer durationDays,
        boolean elapsed,
        @Nullable LocalDate startDate,
        @Nullable LocalDate endDate,
        @Nullable LocalDate actualStartDate,
        @Nullable LocalDate actualEndDate,
        @Nullable LocalDate startAfter,
        @Nullable LocalDate startBefore) {

    static final Timing UNPLANNED = new Timing(WorkStatus.NOT_STARTED, null, false, null, null, null, null, null, null);

    /** Takes the fields as they are sent. */
    Timing with(TimingFields fields) {
        return merged(
                fields,
                fields.actualStartDate().orNullable(actualStartDate),
                fields.actualEndDate().orNullable(actualEndDate));
    }

    /** Also notes today as the day on which the work began or ended, unless the request speaks of that date itself. */
    Timing changedBy(TimingFields fields, LocalDate today) {
        WorkStatus next = fields.status().or(status);
        LocalDate began = fields.actualStartDate().orNullable(actualStartDate);
        LocalDate ended = fields.actualEndDate().orNullable(actualEndDate);
        if (next != status
                && next == WorkStatus.COMPLETED
                && ended == null
                && !fields.actualEndDate().isSent()) {
            ended = isAfter(began, today) ? began : today;
        }
        if (next != status
                && status == WorkStatus.NOT_STARTED
                && began == null
                && !fields.actualStartDate().isSent()) {
            began = isAfter(today, ended) ? ended : today;
        }
        return merged(fields, began, ended);
    }

    Step asStep(String id) {
        return new Step(
                id, status, durationDays, elapsed, startDate, endDate, actualStartDate, actualEndDate, startAfter);
    }

    private Timing merged(TimingFields fields, @Nullable LocalDate began, @Nullable LocalDate ended) {
        Integer days = fields.durationDays().orNullable(durationDays);
        LocalDate start = fields.startDate().orNullable(startDate);
        LocalDate end = fields.endDate().orNullable(endDate);
        LocalDate after = fields.startAfter().orNullable(startAfter);
        LocalDate before = fields.startBefore().orNullable(startBefore);
        if ((days == null || fields.endDate().isSent()) && isAfter(start, end)) {
            throw ApiException.invalid(
                    fields.endDate().isSent() ? "/endDate" : "/startDate",
                    "start_after_end",
                    "The start must not be after the end");
        }
        if (isAfter(after, before)) {
            throw ApiException.invalid(
                    fields.startBefore().isSent() ? "/startBefore" : "/startAfter",
                    "start_window_reversed",
                    "startAfter must not be after startBefore");
        }
        if (isAfter(began, ended)) {
            throw ApiException.invalid(
                    fields.actualEndDate().isSent() ? "/actualEndDate" : "/actualStartDate",
                    "actual_dates_reversed",
                    "The work cannot have ended before it began");
        }
        // With a duration the end is derived. It is kept only while nothing that it was derived from is touched.
        boolean derivedAnew = days != null
                && Stream.of(
                                fields.status(),
                                fields.durationDays(),
                                fields.elapsed(),
                                fields.startDate(),
                                fields.endDate(),
                                fields.actualStartDate(),
                                fields.actualEndDate())
                        .anyMatch(Patch::isSent);
        return new Timing(
                fields.status().or(status),
                days,
                fields.elapsed().or(elapsed),
                start,
                derivedAnew ? null : end,
                began,
                ended,
                after,
                before);
    }

    private static boolean isAfter(@Nullable LocalDate first, @Nullable LocalDate second) {
        return first != null && second != null && first.isAfter(second);
    }
}
