package cornerstone.plan.household;

import cornerstone.account.user.Access;
import cornerstone.platform.revision.Cached;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/household-items")
public class HouseholdResource {
    public record HouseholdEnvelope(HouseholdItemView householdItem) {}

    private final HouseholdService service;
    private final HouseholdQueries queries;

    HouseholdResource(HouseholdService service, HouseholdQueries queries) {
        this.service = service;
        this.queries = queries;
    }

    @GET
    @Cached
    @RolesAllowed(Access.READ)
    public HouseholdPage list(@BeanParam HouseholdFilter filter) {
        return queries.page(filter);
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public HouseholdEnvelope create(HouseholdItemFields fields) {
        return new HouseholdEnvelope(service.create(fields));
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Access.READ)
    public HouseholdEnvelope get(@RestPath String id) {
        return new HouseholdEnvelope(queries.detail(id));
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed(Access.EDIT)
    public HouseholdEnvelope update(@RestPath String id, HouseholdItemFields fields) {
        return new HouseholdEnvelope(service.update(id, fields));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.ADMIN)
    public void delete(@RestPath String id) {
        service.delete(id);
    }
}
