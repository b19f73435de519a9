package cornerstone.plan.workitem;

import cornerstone.account.user.Access;
import cornerstone.platform.revision.Cached;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/work-items")
public class WorkItemResource {
    public record PhaseList(List<String> phases) {}

    private final WorkItemService service;
    private final WorkItemQueries queries;

    WorkItemResource(WorkItemService service, WorkItemQueries queries) {
        this.service = service;
        this.queries = queries;
    }

    @GET
    @Cached
    @RolesAllowed({Access.READ, Access.ASSIGNED})
    public WorkItemPage list(@BeanParam WorkItemFilter filter) {
        return queries.page(filter);
    }

    @GET
    @Path("phases")
    @RolesAllowed(Access.READ)
    public PhaseList phases() {
        return new PhaseList(queries.phases());
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public WorkItemView create(WorkItemFields fields) {
        return service.create(fields);
    }

    @GET
    @Path("{id}")
    @RolesAllowed({Access.READ, Access.ASSIGNED})
    public WorkItemView get(@RestPath String id) {
        return queries.detail(id);
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed({Access.EDIT, Access.ASSIGNED})
    public WorkItemView update(@RestPath String id, WorkItemFields fields) {
        return service.update(id, fields);
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.ADMIN)
    public void delete(@RestPath String id) {
        service.delete(id);
    }
}
