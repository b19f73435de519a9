package cornerstone.budget.line;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/budget-sources/{id}/budget-lines")
public class SourceLinesResource {
    public record SourceLineLists(List<PlacedLine> workItemLines, List<PlacedLine> householdItemLines) {}

    public record LineMove(
            List<String> workItemBudgetIds,
            List<String> householdItemBudgetIds,
            @NotBlank String targetSourceId) {}

    public record MovedLines(int movedWorkItemLines, int movedHouseholdItemLines) {}

    private final SourceLines lines;

    SourceLinesResource(SourceLines lines) {
        this.lines = lines;
    }

    @GET
    @RolesAllowed(Access.READ)
    public SourceLineLists list(@RestPath String id) {
        return lines.of(id);
    }

    @PATCH
    @Path("move")
    @RolesAllowed(Access.EDIT)
    public MovedLines move(@RestPath String id, LineMove move) {
        return lines.move(id, move);
    }
}
