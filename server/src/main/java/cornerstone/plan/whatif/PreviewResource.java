package cornerstone.plan.whatif;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Path("/api/schedule/preview")
public class PreviewResource {
    private final WhatIf whatIf;

    PreviewResource(WhatIf whatIf) {
        this.whatIf = whatIf;
    }

    @POST
    @RolesAllowed(Access.READ)
    public Preview preview(PreviewRequest request) {
        return whatIf.preview(request);
    }
}
