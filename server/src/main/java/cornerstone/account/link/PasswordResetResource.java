package cornerstone.account.link;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/users")
public class PasswordResetResource {
    private final PasswordResets resets;

    PasswordResetResource(PasswordResets resets) {
        this.resets = resets;
    }

    @POST
    @Path("{id}/password-reset")
    @RolesAllowed(Access.PEOPLE)
    @ResponseStatus(201)
    public ResetLink issue(@RestPath String id) {
        return resets.issue(id);
    }
}
