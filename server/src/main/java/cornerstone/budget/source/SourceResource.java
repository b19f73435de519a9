package cornerstone.budget.source;

import cornerstone.account.user.Access;
import cornerstone.platform.revision.Cached;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/budget-sources")
public class SourceResource {
    public record SourceList(List<SourceView> budgetSources) {}

    public record SourceAnswer(SourceView budgetSource) {}

    private final SourceService service;

    SourceResource(SourceService service) {
        this.service = service;
    }

    @GET
    @Cached
    @RolesAllowed(Access.READ)
    public SourceList list() {
        return new SourceList(service.list());
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public SourceAnswer create(SourceFields fields) {
        return new SourceAnswer(service.create(fields));
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Access.READ)
    public SourceAnswer get(@RestPath String id) {
        return new SourceAnswer(service.get(id));
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed(Access.EDIT)
    public SourceAnswer update(@RestPath String id, SourceFields fields) {
        return new SourceAnswer(service.update(id, fields));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.ADMIN)
    public void delete(@RestPath String id) {
        service.delete(id);
    }
}
