package cornerstone.budget.report;

import cornerstone.account.user.Access;
import cornerstone.platform.revision.Cached;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api/budget")
public class ReportResource {
    public record OverviewAnswer(BudgetOverview overview) {}

    public record BreakdownAnswer(Breakdown breakdown) {}

    private final OverviewQuery overview;
    private final BreakdownQuery breakdown;
    private final CostTreeQuery tree;

    ReportResource(OverviewQuery overview, BreakdownQuery breakdown, CostTreeQuery tree) {
        this.overview = overview;
        this.breakdown = breakdown;
        this.tree = tree;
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
    public BreakdownAnswer breakdown(@RestQuery List<String> deselectedSources) {
        return new BreakdownAnswer(breakdown.breakdown(deselectedSources.stream()
                .flatMap(ids -> Stream.of(ids.split(",")))
                .map(String::strip)
                .collect(Collectors.toSet())));
    }

    @GET
    @Cached
    @Path("tree")
    @RolesAllowed(Access.READ)
    public CostTree tree(@RestQuery @DefaultValue("area") CostTree.Grouping by) {
        return tree.tree(by);
    }
}
