package cornerstone.plan.schedule;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What the scheduler knows of a work item or a milestone.
 *
 * @param elapsed counts every day, as drying does, and not only working days
 * @param storedStart where the step was last put; it stays there unless something else decides
 */
public record Step(
        String id,
        WorkStatus status,
        @Nullable Integer durationDays,
        boolean elapsed,
        @Nullable LocalDate storedStart,
        @Nullable LocalDate storedEnd,
        @Nullable LocalDate actualStart,
        @Nullable LocalDate actualEnd,
        @Nullable LocalDate startAfter) {
    /** The longest duration or lag: a century. */
    public static final int MOST_DAYS = 36_500;

    public Step storedAt(@Nullable LocalDate start, @Nullable LocalDate end) {
        return new Step(id, status, durationDays, elapsed, start, end, actualStart, actualEnd, startAfter);
    }
}
