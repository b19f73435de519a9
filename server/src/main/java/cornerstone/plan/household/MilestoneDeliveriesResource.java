package cornerstone.plan.household;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/milestones/{id}/dependent-household-items")
public class MilestoneDeliveriesResource {
    private final DeliveryDependencies dependencies;

    MilestoneDeliveriesResource(DeliveryDependencies dependencies) {
        this.dependencies = dependencies;
    }

    @GET
    @RolesAllowed(Access.READ)
    public WaitingDeliveries list(@RestPath int id) {
        return new WaitingDeliveries(
                dependencies.waitingFor(new PredecessorId(PredecessorType.MILESTONE, String.valueOf(id))));
    }
}
