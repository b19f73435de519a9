package cornerstone.insight.attention;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.platform.store.RecordType;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A matter as one user is shown it.
 *
 * @param daysLeft until its date; negative once that has passed
 */
public record AttentionItem(
        String key,
        @JsonUnwrapped Matter matter,
        RecordType recordType,
        Urgency urgency,
        int daysLeft,
        @Nullable Firm vendor,
        @Nullable LocalDate snoozedUntil) {
    private static final int LAST_DAYS = 3;

    static final Comparator<AttentionItem> MOST_URGENT_FIRST = Comparator.comparing(AttentionItem::urgency)
            .thenComparing(
                    item -> item.urgency == Urgency.OVERDUE ? item.matter.kind() : null,
                    Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparingInt(AttentionItem::daysLeft)
            .thenComparing(item -> item.matter.kind());

    public enum Urgency {
        /** Money or a right is about to be lost. */
        LAST_CHANCE,
        OVERDUE,
        SOON
    }

    public record Firm(String id, String name, @Nullable String phone) {}

    static AttentionItem of(Matter matter, LocalDate today, @Nullable Firm vendor, @Nullable LocalDate snoozedUntil) {
        int daysLeft = (int) ChronoUnit.DAYS.between(today, matter.date());
        Urgency urgency = daysLeft < 0 || matter.kind() == AttentionKind.SOURCE_OVERDRAWN
                ? Urgency.OVERDUE
                : matter.kind().lapses && daysLeft <= LAST_DAYS ? Urgency.LAST_CHANCE : Urgency.SOON;
        return new AttentionItem(
                matter.key(), matter, matter.kind().recordType, urgency, daysLeft, vendor, snoozedUntil);
    }
}
