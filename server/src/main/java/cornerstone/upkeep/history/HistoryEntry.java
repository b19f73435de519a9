package cornerstone.upkeep.history;

import cornerstone.account.user.UserRef;
import cornerstone.upkeep.change.RecordKind;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change to a record.
 *
 * @param title the record's at that time
 */
public record HistoryEntry(
        Instant at,
        @Nullable UserRef user,
        HistoryAction action,
        RecordKind entityType,
        String entityId,
        @Nullable String title,
        List<FieldChange> changes) {
    public enum HistoryAction {
        CREATED,
        UPDATED,
        DELETED,
        RESTORED
    }
}
