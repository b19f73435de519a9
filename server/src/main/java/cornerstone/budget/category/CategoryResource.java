package cornerstone.budget.category;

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

@Path("/api/budget-categories")
public class CategoryResource {
    public record CategoryList(List<CategoryView> categories) {}

    public record CategoryAnswer(CategoryView budgetCategory) {}

    private final CategoryService service;

    CategoryResource(CategoryService service) {
        this.service = service;
    }

    @GET
    @RolesAllowed(Access.READ)
    public CategoryList list() {
        return new CategoryList(service.list());
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public CategoryAnswer create(CategoryFields fields) {
        return new CategoryAnswer(service.create(fields));
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Access.READ)
    public CategoryAnswer get(@RestPath String id) {
        return new CategoryAnswer(service.get(id));
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed(Access.EDIT)
    public CategoryAnswer update(@RestPath String id, CategoryFields fields) {
        return new CategoryAnswer(service.update(id, fields));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.ADMIN)
    public void delete(@RestPath String id) {
        service.delete(id);
    }
}
