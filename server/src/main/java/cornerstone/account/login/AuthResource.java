package cornerstone.account.login;

import cornerstone.account.user.Access;
import cornerstone.account.user.CurrentUser;
import cornerstone.account.user.Passwords;
import cornerstone.account.user.UserEnvelope;
import cornerstone.account.user.UserService;
import cornerstone.account.user.UserView;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.mail.PostOffice;
import cornerstone.platform.wire.Formats;
import cornerstone.platform.wire.Patch;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.hibernate.validator.constraints.CodePointLength;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/auth")
@PermitAll
public class AuthResource {
    public record AuthState(
            @Nullable UserView user,
            boolean setupRequired,
            boolean oidcEnabled,
            boolean mailEnabled,
            boolean resetByMail) {}

    public record FirstAccount(
            @Email(regexp = Formats.EMAIL) @CodePointLength(max = 255)
            String email,

            @NotBlank @CodePointLength(max = 100) String displayName,

            @CodePointLength(min = Passwords.SHORTEST, max = Passwords.LONGEST)
            String password) {}

    public record LoginAttempt(String email, String password, Patch<Boolean> remember) {}

    public record SecondStep(String challenge, String code) {}

    private final UserService users;
    private final LoginService logins;
    private final OwnLogins ownLogins;
    private final CurrentUser currentUser;
    private final PostOffice post;
    private final boolean oidcEnabled;

    AuthResource(
            UserService users,
            LoginService logins,
            OwnLogins ownLogins,
            CurrentUser currentUser,
            PostOffice post,
            Configuration configuration) {
        this.post = post;
        this.users = users;
        this.logins = logins;
        this.ownLogins = ownLogins;
        this.currentUser = currentUser;
        this.oidcEnabled = configuration.oidc().client() != null;
    }

    @GET
    @Path("me")
    public AuthState me() {
        UserView user = currentUser.idIfSignedIn().map(users::get).orElse(null);
        return new AuthState(
                user, user == null && users.isSetupRequired(), oidcEnabled, post.isOpen(), post.canSendLinks());
    }

    @POST
    @Path("setup")
    @ResponseStatus(201)
    public UserEnvelope setUp(FirstAccount account) {
        return new UserEnvelope(users.setUp(account.email(), account.displayName(), account.password()));
    }

    @POST
    @Path("login")
    public LoginResult logIn(LoginAttempt attempt) {
        return logins.logIn(
                attempt.email(), attempt.password(), attempt.remember().or(true));
    }

    @POST
    @Path("login/totp")
    public UserEnvelope answerChallenge(SecondStep step) {
        return new UserEnvelope(logins.answer(step.challenge(), step.code()));
    }

    @POST
    @Path("logout")
    public void logOut() {
        ownLogins.logOut();
    }

    @POST
    @Path("logout-everywhere")
    @RolesAllowed(Access.CREDENTIALS)
    public void logOutEverywhere() {
        ownLogins.endAll();
    }
}
