package cornerstone.project.settings;

import java.math.BigDecimal;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Without a calendar, every day is a working day. */
public record Settings(
        String projectName,
        @Nullable String ownerName,
        @Nullable String address,
        String timeZone,
        BigDecimal vatRate,
        @Nullable SiteCalendar calendar) {
    public ZoneId zone() {
        return ZoneId.of(timeZone);
    }
}
