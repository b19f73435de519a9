package cornerstone.insight.digest;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;

public enum DigestFrequency {
    NEVER,
    DAILY,
    WEEKLY;

    /** A week's digest that Monday did not bring is due on the days after it. */
    boolean isDue(LocalDate doneOn, LocalDate today) {
        return switch (this) {
            case NEVER -> false;
            case DAILY -> doneOn.isBefore(today);
            case WEEKLY -> doneOn.isBefore(today.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY)));
        };
    }
}
