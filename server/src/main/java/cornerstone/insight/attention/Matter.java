package cornerstone.insight.attention;

import cornerstone.platform.Money;
import cornerstone.platform.wire.Scalars;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Something with a date, found by one of the rules.
 *
 * @param title the record's; an invoice's number, if it has one
 * @param date the deadline, or the day on which it should have happened
 * @param expectedOn when it will happen as things stand
 */
public record Matter(
        AttentionKind kind,
        String recordId,
        @Nullable String title,
        LocalDate date,
        @Nullable LocalDate expectedOn,
        @Nullable Money amount,
        @Nullable String vendorId) {
    /** A new date makes it a new matter, which an old snooze does not cover. A source's date is always today. */
    public String key() {
        return Scalars.nameOf(kind) + "." + recordId + (kind == AttentionKind.SOURCE_OVERDRAWN ? "" : "." + date);
    }
}
