package cornerstone.site.paperless;

import cornerstone.platform.paging.Paging;
import cornerstone.platform.paging.SortOrder;
import cornerstone.platform.wire.Scalars;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hibernate.validator.constraints.CodePointLength;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * What a list of documents is asked for.
 *
 * @param tags ids, of which a document must have all
 */
public record PaperlessSearch(
        @BeanParam Paging paging,
        @RestQuery @Nullable @CodePointLength(max = 500) String query,
        // Paperless-ngx drops a list that holds anything but numbers, and the filter tag with it.
        @RestQuery @Nullable @CodePointLength(max = 200) @Pattern(regexp = "^([0-9]{1,9}(,[0-9]{1,9}){0,100})?$")
        String tags,

        @RestQuery @Nullable @Min(1) Integer correspondent,
        @RestQuery @Nullable @Min(1) Integer documentType,
        @RestQuery @DefaultValue("created") PaperlessSort sortBy,
        @RestQuery @DefaultValue("desc") SortOrder sortOrder) {
    public enum PaperlessSort {
        CREATED,
        ADDED,
        MODIFIED,
        TITLE,
        ARCHIVE_SERIAL_NUMBER
    }

    /** Its filters, page and order in Paperless-ngx's words. */
    Map<String, Object> parameters() {
        Map<String, Object> parameters = new LinkedHashMap<>();
        parameters.put("page", paging.page());
        parameters.put("page_size", paging.pageSize());
        parameters.put("ordering", (sortOrder == SortOrder.DESC ? "-" : "") + Scalars.nameOf(sortBy));
        if (query != null && !query.isBlank()) {
            parameters.put("query", query);
        }
        if (tags != null && !tags.isEmpty()) {
            parameters.put("tags__id__all", tags);
        }
        if (correspondent != null) {
            parameters.put("correspondent__id", correspondent);
        }
        if (documentType != null) {
            parameters.put("document_type__id", documentType);
        }
        return parameters;
    }
}
