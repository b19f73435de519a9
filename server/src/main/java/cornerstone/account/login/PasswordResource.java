package cornerstone.account.login;

import cornerstone.account.user.Access;
import cornerstone.account.user.Passwords;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.hibernate.validator.constraints.CodePointLength;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/users")
public class PasswordResource {
    public record PasswordChange(
            String currentPassword,

            @CodePointLength(min = Passwords.SHORTEST, max = Passwords.LONGEST)
            String newPassword) {}

    private final LoginService logins;

    PasswordResource(LoginService logins) {
        this.logins = logins;
    }

    @POST
    @Path("me/password")
    @Authenticated
    public void change(PasswordChange change) {
        logins.changePassword(change.currentPassword(), change.newPassword());
    }

    @POST
    @Path("{id}/unlock")
    @RolesAllowed(Access.ADMIN)
    public void unlock(@RestPath String id) {
        logins.unlock(id);
    }
}
