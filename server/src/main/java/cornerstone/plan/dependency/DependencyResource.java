package cornerstone.plan.dependency;

import cornerstone.account.user.Access;
import cornerstone.plan.workitem.WorkItemQueries;
import cornerstone.plan.workitem.WorkLinks;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/work-items/{id}/dependencies")
public class DependencyResource {
    private final DependencyService service;
    private final WorkItemQueries workItems;

    DependencyResource(DependencyService service, WorkItemQueries workItems) {
        this.service = service;
        this.workItems = workItems;
    }

    @GET
    @RolesAllowed(Access.READ)
    public WorkLinks list(@RestPath String id) {
        return workItems.linksOf(id);
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public DependencyView create(@RestPath String id, NewDependency fields) {
        return service.create(id, fields);
    }

    @PATCH
    @Path("{predecessorId}")
    @RolesAllowed(Access.EDIT)
    public DependencyView update(@RestPath String id, @RestPath String predecessorId, DependencyPatch patch) {
        return service.update(id, predecessorId, patch);
    }

    @DELETE
    @Path("{predecessorId}")
    @RolesAllowed(Access.EDIT)
    public void delete(@RestPath String id, @RestPath String predecessorId) {
        service.delete(id, predecessorId);
    }
}
