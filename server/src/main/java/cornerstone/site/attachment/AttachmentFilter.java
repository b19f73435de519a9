package cornerstone.site.attachment;

import cornerstone.platform.paging.Paging;
import cornerstone.platform.paging.SortOrder;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.RecordType;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * Narrows the list of all files.
 *
 * @param q part of a file's name, or of its record's title
 */
public record AttachmentFilter(
        @BeanParam Paging paging,
        @RestQuery @Nullable String q,
        @RestQuery @Nullable RecordType entityType,
        @RestQuery @DefaultValue("desc") SortOrder sortOrder) {
    Where where() {
        return Where.ANY.and("entity_type = ?", entityType).containing(q, "name", "entity_title");
    }
}
