package cornerstone.exchange.dav;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An event of whole days.
 *
 * @param name unique among all sources, and the same for as long as the record lives
 * @param last the last day that belongs to it
 * @param page the record's path in the web application
 */
record DayEvent(
        String name,
        String title,
        @Nullable String description,
        LocalDate first,
        LocalDate last,
        String page,
        Instant changedAt)
        implements Item {
    @Override
    public String fileName() {
        return name + ".ics";
    }

    @Override
    public String write(@Nullable String site) {
        return ICalendar.single(this, site);
    }
}
