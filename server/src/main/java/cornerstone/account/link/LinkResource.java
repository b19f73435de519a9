package cornerstone.account.link;

import cornerstone.account.login.Entrance;
import cornerstone.account.user.Passwords;
import cornerstone.account.user.Role;
import cornerstone.account.user.UserEnvelope;
import cornerstone.account.user.UserView;
import cornerstone.platform.wire.Formats;
import jakarta.annotation.security.PermitAll;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.hibernate.validator.constraints.CodePointLength;
import org.jboss.resteasy.reactive.ResponseStatus;

/** What whoever opens a link may do with it. */
@Path("/api/auth")
@PermitAll
public class LinkResource {
    public record LinkToken(String token) {}

    public record Invited(String email, Role role) {}

    public record Acceptance(
            String token,
            @NotBlank @CodePointLength(max = 100) String displayName,

            @CodePointLength(min = Passwords.SHORTEST, max = Passwords.LONGEST)
            String password) {}

    public record ResetAccount(String email) {}

    public record ForgottenPassword(
            @Email(regexp = Formats.EMAIL) @CodePointLength(max = 255)
            String email) {}

    public record NewPassword(
            String token,

            @CodePointLength(min = Passwords.SHORTEST, max = Passwords.LONGEST)
            String password) {}

    private final Invitations invitations;
    private final PasswordResets resets;
    private final ForgottenPasswords forgotten;
    private final Entrance entrance;

    LinkResource(Invitations invitations, PasswordResets resets, ForgottenPasswords forgotten, Entrance entrance) {
        this.invitations = invitations;
        this.resets = resets;
        this.forgotten = forgotten;
        this.entrance = entrance;
    }

    @POST
    @Path("invitation/check")
    public Invited checkInvitation(LinkToken link) {
        Invitation invitation = invitations.behind(link.token());
        return new Invited(invitation.email(), invitation.role());
    }

    @POST
    @Path("invitation/accept")
    @ResponseStatus(201)
    public UserEnvelope accept(Acceptance fields) {
        UserView user = invitations.accept(fields.token(), fields.displayName(), fields.password());
        return new UserEnvelope(entrance.admit(user, true, Entrance.Way.INVITATION));
    }

    @POST
    @Path("password-reset/request")
    public void askForReset(ForgottenPassword fields) {
        forgotten.ask(fields.email());
    }

    @POST
    @Path("password-reset/check")
    public ResetAccount checkReset(LinkToken link) {
        return new ResetAccount(resets.userBehind(link.token()).email());
    }

    @POST
    @Path("password-reset")
    public void reset(NewPassword fields) {
        resets.reset(fields.token(), fields.password());
    }
}
