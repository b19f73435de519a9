package cornerstone.budget.line;

import cornerstone.account.user.Access;
import cornerstone.budget.line.BudgetLineResource.BudgetLineAnswer;
import cornerstone.budget.line.BudgetLineResource.BudgetLineList;
import cornerstone.budget.owner.LineOwner;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/household-items/{id}/budgets")
public class HouseholdLineResource {
    private final BudgetLineService service;

    HouseholdLineResource(BudgetLineService service) {
        this.service = service;
    }

    @GET
    @RolesAllowed(Access.READ)
    public BudgetLineList list(@RestPath String id) {
        return new BudgetLineList(service.list(LineOwner.householdItem(id)));
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public BudgetLineAnswer create(@RestPath String id, BudgetLineFields fields) {
        return new BudgetLineAnswer(service.create(LineOwner.householdItem(id), fields));
    }

    @PATCH
    @Path("{lineId}")
    @RolesAllowed(Access.EDIT)
    public BudgetLineAnswer update(@RestPath String id, @RestPath String lineId, BudgetLineFields fields) {
        return new BudgetLineAnswer(service.update(LineOwner.householdItem(id), lineId, fields));
    }

    @DELETE
    @Path("{lineId}")
    @RolesAllowed(Access.EDIT)
    public void delete(@RestPath String id, @RestPath String lineId) {
        service.delete(LineOwner.householdItem(id), lineId);
    }
}
