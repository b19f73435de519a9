package cornerstone.budget.line;

import cornerstone.account.user.Access;
import cornerstone.budget.owner.LineOwner;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/work-items/{id}/budgets")
public class BudgetLineResource {
    public record BudgetLineList(List<BudgetLineView> budgets) {}

    public record BudgetLineAnswer(BudgetLineView budget) {}

    private final BudgetLineService service;

    BudgetLineResource(BudgetLineService service) {
        this.service = service;
    }

    @GET
    @RolesAllowed(Access.READ)
    public BudgetLineList list(@RestPath String id) {
        return new BudgetLineList(service.list(LineOwner.workItem(id)));
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public BudgetLineAnswer create(@RestPath String id, BudgetLineFields fields) {
        return new BudgetLineAnswer(service.create(LineOwner.workItem(id), fields));
    }

    @PATCH
    @Path("{lineId}")
    @RolesAllowed(Access.EDIT)
    public BudgetLineAnswer update(@RestPath String id, @RestPath String lineId, BudgetLineFields fields) {
        return new BudgetLineAnswer(service.update(LineOwner.workItem(id), lineId, fields));
    }

    @DELETE
    @Path("{lineId}")
    @RolesAllowed(Access.EDIT)
    public void delete(@RestPath String id, @RestPath String lineId) {
        service.delete(LineOwner.workItem(id), lineId);
    }
}
