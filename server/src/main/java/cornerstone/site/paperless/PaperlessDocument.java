package cornerstone.site.paperless;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A document, with names in place of its ids.
 *
 * @param content the recognised text, only where one document was asked for
 * @param added as Paperless-ngx wrote it, like {@code modified}
 */
public record PaperlessDocument(
        int id,
        String title,
        @Nullable String content,
        List<PaperlessTag> tags,
        @Nullable LocalDate created,
        @Nullable String added,
        @Nullable String modified,
        @Nullable String correspondent,
        @Nullable String documentType,
        @Nullable Long archiveSerialNumber,
        @Nullable String originalFileName,
        @Nullable Integer pageCount,
        @Nullable SearchHit searchHit) {}
