package cornerstone.plan.household;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/household-item-categories")
public class HouseholdCategoryResource {
    public record HouseholdCategoryList(List<HouseholdCategoryView> categories) {}

    private final HouseholdCategoryService service;

    HouseholdCategoryResource(HouseholdCategoryService service) {
        this.service = service;
    }

    @GET
    @RolesAllowed(Access.READ)
    public HouseholdCategoryList list() {
        return new HouseholdCategoryList(service.list());
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public HouseholdCategoryView create(HouseholdCategoryFields fields) {
        return service.create(fields);
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Access.READ)
    public HouseholdCategoryView get(@RestPath String id) {
        return service.get(id);
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed(Access.EDIT)
    public HouseholdCategoryView update(@RestPath String id, HouseholdCategoryFields fields) {
        return service.update(id, fields);
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.ADMIN)
    public void delete(@RestPath String id) {
        service.delete(id);
    }
}
