package cornerstone.account.login;

import cornerstone.account.user.CurrentUser;
import cornerstone.account.user.Passwords;
import cornerstone.account.user.UserEnvelope;
import cornerstone.account.user.UserService;
import cornerstone.account.user.UserView;
import cornerstone.platform.wire.Formats;
import jakarta.annotation.security.PermitAll;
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
    public record AuthState(@Nullable UserView user, boolean setupRequired, boolean oidcEnabled) {}

    public record FirstAccount(
            @Email(regexp = Formats.EMAIL) @CodePointLength(max = 255)
            String email,

            @NotBlank @CodePointLength(max = 100) String displayName,

            @CodePointLength(min = Passwords.SHORTEST, max = Passwords.LONGEST)
            String password) {}

    public record LoginAttempt(String email, String password) {}

    private final UserService users;
    private final LoginService logins;
    private final CurrentUser currentUser;

    AuthResource(UserService users, LoginService logins, CurrentUser currentUser) {
        this.users = users;
        this.logins = logins;
        this.currentUser = currentUser;
    }

    @GET
    @Path("me")
    public AuthState me() {
        UserView user = currentUser.idIfSignedIn().map(users::get).orElse(null);
        return new AuthState(user, user == null && users.isSetupRequired(), false);
    }

    @POST
    @Path("setup")
    @ResponseStatus(201)
    public UserEnvelope setUp(FirstAccount account) {
        return new UserEnvelope(users.setUp(account.email(), account.displayName(), account.password()));
    }

    @POST
    @Path("login")
    public UserEnvelope logIn(LoginAttempt attempt) {
        return new UserEnvelope(logins.logIn(attempt.email(), attempt.password()));
    }

    @POST
    @Path("logout")
    public void logOut() {
        logins.logOut();
    }
}
