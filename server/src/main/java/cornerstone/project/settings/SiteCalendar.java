package cornerstone.project.settings;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When the site works.
 *
 * @param workingDays in order; Monday is 1
 */
public record SiteCalendar(
        List<Integer> workingDays, @Nullable String holidayRegion, List<Closure> closures) {
    /** Days on which nobody works, both ends included. */
    public record Closure(
            LocalDate from, LocalDate to, @Nullable String name) {}
}
