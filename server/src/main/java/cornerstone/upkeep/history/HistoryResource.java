package cornerstone.upkeep.history;

import cornerstone.account.user.Access;
import cornerstone.platform.paging.Pagination;
import cornerstone.platform.paging.Paging;
import cornerstone.upkeep.change.RecordKind;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api/history")
public class HistoryResource {
    /**
     * Names a record, which may be gone.
     *
     * @param withParts also the changes to its notes, lines, payments, photos and the like
     */
    public record HistoryFilter(
            @BeanParam Paging paging,
            @RestQuery RecordKind entityType,
            @RestQuery String entityId,
            @RestQuery @DefaultValue("false") boolean withParts) {}

    /** Newest first. */
    public record HistoryPage(List<HistoryEntry> items, Pagination pagination) {}

    private final History history;

    HistoryResource(History history) {
        this.history = history;
    }

    @GET
    @RolesAllowed(Access.READ)
    public HistoryPage list(@BeanParam HistoryFilter filter) {
        return history.page(filter);
    }
}
