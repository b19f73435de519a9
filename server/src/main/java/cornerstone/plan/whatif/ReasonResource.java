package cornerstone.plan.whatif;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/work-items/{id}/reasons")
public class ReasonResource {
    public record ReasonChain(List<DateReason> chain) {}

    private final WhatIf whatIf;

    ReasonResource(WhatIf whatIf) {
        this.whatIf = whatIf;
    }

    @GET
    @RolesAllowed(Access.READ)
    public ReasonChain chain(@RestPath String id) {
        return new ReasonChain(whatIf.chainBehind(id));
    }
}
