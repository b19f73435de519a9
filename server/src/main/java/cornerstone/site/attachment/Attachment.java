package cornerstone.site.attachment;

import cornerstone.account.user.UserRef;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Row;
import cornerstone.project.reference.References;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A file that belongs to a record.
 *
 * @param mimeType {@code application/octet-stream} for all but PDFs and raster images
 * @param fileSize in bytes
 */
public record Attachment(
        String id,
        RecordType entityType,
        String entityId,
        @Nullable String entityTitle,
        String name,
        String mimeType,
        long fileSize,
        String fileUrl,
        @Nullable UserRef createdBy,
        Instant createdAt,
        Instant updatedAt) {
    static Attachment of(Row row, References references) {
        return new Attachment(
                row.text("id"),
                row.choice("entity_type", RecordType.class),
                row.text("entity_id"),
                row.textOrNull("entity_title"),
                row.text("name"),
                row.text("mime_type"),
                row.number("file_size"),
                "/api/attachments/" + row.text("id") + "/file",
                references.user(row.textOrNull("created_by")),
                row.instant("created_at"),
                row.instant("updated_at"));
    }
}
