package cornerstone.site.export;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/pdf-exports")
public class ExportResource {
    public record ExportList(List<ExportView> exports) {}

    private final Exports exports;
    private final Printer printer;

    ExportResource(Exports exports, Printer printer) {
        this.exports = exports;
        this.printer = printer;
    }

    @GET
    @RolesAllowed(Access.READ)
    public ExportList list(
            @RestQuery @Nullable ExportKind kind,
            @RestQuery @Nullable String vendorId,
            @RestQuery @Nullable String sourceId) {
        return new ExportList(exports.list(kind, vendorId, sourceId));
    }

    @GET
    @Path("{id}/file")
    @Produces("application/pdf")
    @RolesAllowed(Access.READ)
    public Response download(@RestPath String id) {
        return printer.download(exports.get(id));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.ADMIN)
    public void delete(@RestPath String id) {
        exports.delete(id);
    }
}
