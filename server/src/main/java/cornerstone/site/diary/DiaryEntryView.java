package cornerstone.site.diary;

import cornerstone.account.user.UserRef;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.wire.JsonObject;
import cornerstone.project.reference.AreaRef;
import cornerstone.site.photo.PhotoView;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry. An automatic one names the record that it tells of, whose title and area are the current ones.
 *
 * @param defectId of the defect that was made of it
 */
public record DiaryEntryView(
        String id,
        EntryType entryType,
        LocalDate entryDate,
        @Nullable String title,
        String body,
        @Nullable JsonObject metadata,
        boolean isAutomatic,
        boolean isSigned,
        @Nullable RecordType sourceEntityType,
        @Nullable String sourceEntityId,
        @Nullable String sourceEntityTitle,
        @Nullable AreaRef sourceEntityArea,
        int photoCount,
        List<PhotoView> photos,
        @Nullable String defectId,
        @Nullable UserRef createdBy,
        Instant createdAt,
        Instant updatedAt) {}
