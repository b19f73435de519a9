package cornerstone.budget.report;

import cornerstone.account.user.Access;
import cornerstone.platform.revision.Cached;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

@Path("/api/budget")
public class ReportResource {
    public record OverviewAnswer(BudgetOverview overview) {}

    public record BreakdownAnswer(Breakdown breakdown) {}

    private final OverviewQuery overview;
    private final BreakdownQuery breakdown;

    ReportResource(OverviewQuery overview, BreakdownQuery breakdown) {
        this.overview = overview;
        this.breakdown = breakdown;
    }

    @GET
    @Cached
    @Path("overview")
    @RolesAllowed(Access.READ)
    public OverviewAnswer overview() {
        return new OverviewAnswer(overview.overview());
    }

    @GET
    @Cached
    @Path("breakdown")
    @RolesAllowed(Access.READ)
    public BreakdownAnswer breakdown() {
        return new BreakdownAnswer(breakdown.breakdown());
    }
}
