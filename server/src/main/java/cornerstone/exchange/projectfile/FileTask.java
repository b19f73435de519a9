package cornerstone.exchange.projectfile;

import cornerstone.plan.schedule.WorkStatus;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of a schedule file, in whole days.
 *
 * @param id as the file writes it
 * @param line the row in the file's program
 * @param end the day of its finish
 * @param elapsed counts every day
 */
record FileTask(
        int id,
        int line,
        @Nullable Integer parentId,
        String title,
        @Nullable String notes,
        LocalDate start,
        LocalDate end,
        int days,
        boolean elapsed,
        boolean milestone,
        Progress progress,
        Bounds bounds) {

    record Progress(
            WorkStatus status,
            @Nullable LocalDate began,
            @Nullable LocalDate ended) {
        static final Progress NONE = new Progress(WorkStatus.NOT_STARTED, null, null);

        static Progress of(double percent, LocalDate began, LocalDate ended) {
            if (percent >= 100) {
                return new Progress(WorkStatus.COMPLETED, began, ended.isBefore(began) ? began : ended);
            }
            return percent > 0 ? new Progress(WorkStatus.IN_PROGRESS, began, null) : NONE;
        }
    }

    record Bounds(
            @Nullable LocalDate notBefore,
            @Nullable LocalDate notAfter,
            @Nullable LocalDate deadline) {}

    FileTask named(String newTitle, @Nullable String newNotes) {
        return new FileTask(
                id, line, parentId, newTitle, newNotes, start, end, days, elapsed, milestone, progress, bounds);
    }

    FileTask below(int summaryId) {
        return new FileTask(id, line, summaryId, title, notes, start, end, days, elapsed, milestone, progress, bounds);
    }

    /** The same work at another time, and so not yet begun. */
    FileTask moved(UnaryOperator<LocalDate> shift) {
        Function<@Nullable LocalDate, @Nullable LocalDate> ifSet = day -> day == null ? null : shift.apply(day);
        LocalDate newStart = shift.apply(start);
        return new FileTask(
                id,
                line,
                parentId,
                title,
                notes,
                newStart,
                elapsed ? newStart.plusDays(ChronoUnit.DAYS.between(start, end)) : shift.apply(end),
                days,
                elapsed,
                milestone,
                Progress.NONE,
                new Bounds(ifSet.apply(bounds.notBefore), ifSet.apply(bounds.notAfter), ifSet.apply(bounds.deadline)));
    }

    Stream<LocalDate> dates() {
        return Stream.of(start, end, progress.began, progress.ended, bounds.notBefore, bounds.notAfter, bounds.deadline)
                .filter(Objects::nonNull);
    }
}
