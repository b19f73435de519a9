package cornerstone.account.link;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/invitations")
@RolesAllowed(Access.PEOPLE)
public class InvitationResource {
    public record InvitationList(List<Invitation> invitations) {}

    private final Invitations invitations;

    InvitationResource(Invitations invitations) {
        this.invitations = invitations;
    }

    @GET
    public InvitationList list() {
        return new InvitationList(invitations.open());
    }

    @POST
    @ResponseStatus(201)
    public IssuedInvitation issue(NewInvitation fields) {
        return invitations.issue(fields);
    }

    @DELETE
    @Path("{id}")
    public void withdraw(@RestPath String id) {
        invitations.withdraw(id);
    }
}
