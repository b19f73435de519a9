package cornerstone.plan.milestone;

import cornerstone.account.user.Access;
import cornerstone.plan.milestone.MilestoneView.WaitingWork;
import cornerstone.plan.planner.MilestoneRole;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.hibernate.validator.constraints.CodePointLength;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/milestones")
@RolesAllowed(Access.EDIT)
public class MilestoneResource {
    public record MilestoneList(List<MilestoneSummary> milestones) {}

    public record NewContributor(
            @CodePointLength(min = 1, max = 100) String workItemId) {}

    public record Contribution(int milestoneId, String workItemId) {}

    public record WaitingWorkList(List<WaitingWork> dependentWorkItems) {}

    private final MilestoneService service;
    private final MilestoneQueries queries;
    private final MilestoneLinks links;

    MilestoneResource(MilestoneService service, MilestoneQueries queries, MilestoneLinks links) {
        this.service = service;
        this.queries = queries;
        this.links = links;
    }

    @GET
    @RolesAllowed(Access.READ)
    public MilestoneList list() {
        return new MilestoneList(queries.all());
    }

    @POST
    @ResponseStatus(201)
    public MilestoneView create(MilestoneFields fields) {
        return service.create(fields);
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Access.READ)
    public MilestoneView get(@RestPath int id) {
        return queries.detail(id);
    }

    @PATCH
    @Path("{id}")
    public MilestoneView update(@RestPath int id, MilestoneFields fields) {
        return service.update(id, fields);
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.ADMIN)
    public void delete(@RestPath int id) {
        service.delete(id);
    }

    @POST
    @Path("{id}/work-items")
    @ResponseStatus(201)
    public Contribution addContributor(@RestPath int id, NewContributor contributor) {
        links.add(id, contributor.workItemId(), MilestoneRole.CONTRIBUTES);
        return new Contribution(id, contributor.workItemId());
    }

    @DELETE
    @Path("{id}/work-items/{workItemId}")
    public void removeContributor(@RestPath int id, @RestPath String workItemId) {
        links.remove(id, workItemId, MilestoneRole.CONTRIBUTES);
    }

    @POST
    @Path("{id}/dependents/{workItemId}")
    @ResponseStatus(201)
    public WaitingWorkList addDependent(@RestPath int id, @RestPath String workItemId) {
        links.add(id, workItemId, MilestoneRole.WAITS);
        return new WaitingWorkList(queries.waitingFor(id));
    }

    @DELETE
    @Path("{id}/dependents/{workItemId}")
    public void removeDependent(@RestPath int id, @RestPath String workItemId) {
        links.remove(id, workItemId, MilestoneRole.WAITS);
    }
}
