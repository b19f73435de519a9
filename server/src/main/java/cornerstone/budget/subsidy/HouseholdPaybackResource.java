package cornerstone.budget.subsidy;

import cornerstone.account.user.Access;
import cornerstone.budget.owner.LineOwner;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/household-items/{id}/subsidy-payback")
public class HouseholdPaybackResource {
    private final SubsidyQueries queries;

    HouseholdPaybackResource(SubsidyQueries queries) {
        this.queries = queries;
    }

    @GET
    @RolesAllowed(Access.READ)
    public ItemPayback get(@RestPath String id) {
        return queries.paybackFor(LineOwner.householdItem(id));
    }
}
