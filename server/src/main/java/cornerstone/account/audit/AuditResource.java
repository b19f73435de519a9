package cornerstone.account.audit;

import cornerstone.account.user.Access;
import cornerstone.platform.paging.Pagination;
import cornerstone.platform.paging.Paging;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/audit-log")
public class AuditResource {
    public record AuditPage(List<AuditEntry> items, Pagination pagination) {}

    private final Audit audit;

    AuditResource(Audit audit) {
        this.audit = audit;
    }

    @GET
    @RolesAllowed(Access.ADMIN)
    public AuditPage list(@RestQuery @Nullable String userId, @BeanParam Paging paging) {
        return audit.page(userId, paging);
    }
}
