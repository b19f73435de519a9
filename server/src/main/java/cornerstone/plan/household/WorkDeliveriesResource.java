package cornerstone.plan.household;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/work-items/{id}/dependent-household-items")
public class WorkDeliveriesResource {
    private final DeliveryDependencies dependencies;

    WorkDeliveriesResource(DeliveryDependencies dependencies) {
        this.dependencies = dependencies;
    }

    @GET
    @RolesAllowed(Access.READ)
    public WaitingDeliveries list(@RestPath String id) {
        return new WaitingDeliveries(dependencies.waitingFor(new PredecessorId(PredecessorType.WORK_ITEM, id)));
    }
}
