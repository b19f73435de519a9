package cornerstone.plan.milestone;

import cornerstone.account.user.Access;
import cornerstone.plan.planner.MilestoneRole;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/work-items/{id}/milestones")
@RolesAllowed(Access.EDIT)
public class WorkMilestonesResource {
    private final MilestoneQueries queries;
    private final MilestoneLinks links;

    WorkMilestonesResource(MilestoneQueries queries, MilestoneLinks links) {
        this.queries = queries;
        this.links = links;
    }

    @GET
    @RolesAllowed(Access.READ)
    public WorkMilestones list(@RestPath String id) {
        return queries.ofWorkItem(id);
    }

    @POST
    @Path("linked/{milestoneId}")
    @ResponseStatus(201)
    public WorkMilestones contribute(@RestPath String id, @RestPath int milestoneId) {
        links.add(milestoneId, id, MilestoneRole.CONTRIBUTES);
        return queries.ofWorkItem(id);
    }

    @DELETE
    @Path("linked/{milestoneId}")
    public void stopContributing(@RestPath String id, @RestPath int milestoneId) {
        links.remove(milestoneId, id, MilestoneRole.CONTRIBUTES);
    }

    @POST
    @Path("required/{milestoneId}")
    @ResponseStatus(201)
    public WorkMilestones waitFor(@RestPath String id, @RestPath int milestoneId) {
        links.add(milestoneId, id, MilestoneRole.WAITS);
        return queries.ofWorkItem(id);
    }

    @DELETE
    @Path("required/{milestoneId}")
    public void stopWaiting(@RestPath String id, @RestPath int milestoneId) {
        links.remove(milestoneId, id, MilestoneRole.WAITS);
    }
}
