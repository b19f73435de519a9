package cornerstone.upkeep.trash;

import cornerstone.account.user.Access;
import cornerstone.account.user.UserRef;
import cornerstone.platform.Money;
import cornerstone.platform.paging.Pagination;
import cornerstone.platform.paging.Paging;
import cornerstone.upkeep.change.RecordKind;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/trash")
public class TrashResource {
    /**
     * A deleted record. It has no title if it had none of its own.
     *
     * @param belongsTo the title of what it was a part of
     * @param amount of an invoice, a part of one or a payment
     */
    public record TrashItem(
            String id,
            RecordKind entityType,
            String entityId,
            @Nullable String title,
            @Nullable String belongsTo,
            @Nullable Money amount,
            @Nullable UserRef deletedBy,
            Instant deletedAt) {}

    public record TrashFilter(
            @BeanParam Paging paging,
            @RestQuery @Nullable String entityId,
            @RestQuery @Nullable String q) {}

    /** Last deleted first. */
    public record TrashPage(List<TrashItem> items, Pagination pagination) {}

    public record Restored(RecordKind entityType, String entityId, List<RestoreProblem> problems) {}

    private final Trash trash;

    TrashResource(Trash trash) {
        this.trash = trash;
    }

    @GET
    @RolesAllowed(Access.EDIT)
    public TrashPage list(@BeanParam TrashFilter filter) {
        return trash.page(filter);
    }

    @POST
    @Path("{id}/restore")
    @RolesAllowed(Access.EDIT)
    public Restored restore(@RestPath String id) {
        return trash.restore(id);
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.ADMIN)
    public void destroy(@RestPath String id) {
        trash.destroy(id);
    }

    @DELETE
    @RolesAllowed(Access.ADMIN)
    public void empty() {
        trash.empty();
    }
}
