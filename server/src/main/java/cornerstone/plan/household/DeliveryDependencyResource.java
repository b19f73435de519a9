package cornerstone.plan.household;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/household-items/{id}/dependencies")
public class DeliveryDependencyResource {
    public record HouseholdDependencyList(List<HouseholdDependency> dependencies) {}

    public record HouseholdDependencyEnvelope(HouseholdDependency dependency) {}

    private final DeliveryDependencies dependencies;
    private final HouseholdQueries items;

    DeliveryDependencyResource(DeliveryDependencies dependencies, HouseholdQueries items) {
        this.dependencies = dependencies;
        this.items = items;
    }

    @GET
    @RolesAllowed(Access.READ)
    public HouseholdDependencyList list(@RestPath String id) {
        return new HouseholdDependencyList(items.dependenciesOf(id));
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public HouseholdDependencyEnvelope add(@RestPath String id, PredecessorId predecessor) {
        return new HouseholdDependencyEnvelope(dependencies.add(id, predecessor));
    }

    @DELETE
    @Path("{predecessorType}/{predecessorId}")
    @RolesAllowed(Access.EDIT)
    public void remove(@RestPath String id, @RestPath PredecessorType predecessorType, @RestPath String predecessorId) {
        dependencies.remove(id, new PredecessorId(predecessorType, predecessorId));
    }
}
