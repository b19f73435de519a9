package cornerstone.budget.line;

import cornerstone.account.user.Access;
import cornerstone.platform.paging.Pagination;
import cornerstone.platform.revision.Cached;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;

@Path("/api/budget-lines")
public class LineSearchResource {
    /** In the order in which the work starts, and then those of household items. */
    public record LinePage(List<PlacedLine> items, Pagination pagination) {}

    private final BudgetLineQueries queries;

    LineSearchResource(BudgetLineQueries queries) {
        this.queries = queries;
    }

    @GET
    @Cached
    @RolesAllowed(Access.READ)
    public LinePage list(@BeanParam LineFilter filter) {
        return queries.page(filter);
    }
}
