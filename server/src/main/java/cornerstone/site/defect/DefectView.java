package cornerstone.site.defect;

import cornerstone.account.user.UserRef;
import cornerstone.project.reference.AreaRef;
import cornerstone.project.reference.VendorRef;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A defect.
 *
 * @param number counts up and is never given twice, since letters quote it
 * @param isOverdue the deadline has passed, and a repair is still owed
 * @param thumbnailUrl of its first photo
 */
public record DefectView(
        String id,
        int number,
        String title,
        @Nullable String description,
        @Nullable AreaRef area,
        @Nullable VendorRef vendor,
        @Nullable DefectWork workItem,
        Severity severity,
        DefectStatus status,
        @Nullable LocalDate deadline,
        boolean isOverdue,
        LocalDate foundOn,
        @Nullable LocalDate notifiedOn,
        @Nullable LocalDate closedOn,
        @Nullable String diaryEntryId,
        int photoCount,
        @Nullable String thumbnailUrl,
        @Nullable UserRef createdBy,
        Instant createdAt,
        Instant updatedAt) {

    public record DefectWork(String id, String title) {}
}
