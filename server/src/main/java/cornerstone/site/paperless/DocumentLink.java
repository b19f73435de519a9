package cornerstone.site.paperless;

import cornerstone.account.user.UserRef;
import cornerstone.platform.store.Row;
import cornerstone.project.reference.References;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Ties a document in Paperless-ngx to a record.
 *
 * @param document null if Paperless-ngx was not asked, gave no answer, or does not show it, as while it is in the trash
 */
public record DocumentLink(
        String id,
        LinkOwner entityType,
        String entityId,
        @Nullable String entityTitle,
        int paperlessDocumentId,
        @Nullable UserRef createdBy,
        Instant createdAt,
        @Nullable PaperlessDocument document) {
    static DocumentLink of(Row row, References references) {
        return new DocumentLink(
                row.text("id"),
                row.choice("entity_type", LinkOwner.class),
                row.text("entity_id"),
                row.textOrNull("entity_title"),
                row.integer("paperless_document_id"),
                references.user(row.textOrNull("created_by")),
                row.instant("created_at"),
                null);
    }

    DocumentLink with(@Nullable PaperlessDocument found) {
        return new DocumentLink(
                id, entityType, entityId, entityTitle, paperlessDocumentId, createdBy, createdAt, found);
    }
}
