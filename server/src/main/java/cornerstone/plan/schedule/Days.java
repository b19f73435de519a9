package cornerstone.plan.schedule;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Dates as numbers, so that a pass over thousands of steps allocates nothing. */
final class Days {
    /** No value. It is smaller than every day, so {@code Math.max} passes over it. */
    static final int NONE = Integer.MIN_VALUE;

    static final int FIRST = of(LocalDate.of(1900, 1, 1));
    static final int LAST = of(LocalDate.of(2400, 12, 31));

    private Days() {}

    static int of(@Nullable LocalDate date) {
        return date == null ? NONE : (int) date.toEpochDay();
    }

    static int firstOf(int day, int otherwise) {
        return day == NONE ? otherwise : day;
    }
}
