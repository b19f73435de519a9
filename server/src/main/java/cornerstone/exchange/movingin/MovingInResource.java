package cornerstone.exchange.movingin;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.jspecify.annotations.Nullable;

@Path("/api/moving-in")
public class MovingInResource {
    /** The report is null unless the house came from the TypeScript Cornerstone. */
    public record MovingIn(@Nullable MovingInReport report) {}

    private final Reports reports;

    MovingInResource(Reports reports) {
        this.reports = reports;
    }

    @GET
    @RolesAllowed(Access.ADMIN)
    public MovingIn get() {
        return new MovingIn(reports.find().orElse(null));
    }
}
