package cornerstone.account.login;

import cornerstone.account.user.Access;
import cornerstone.account.user.Passwords;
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

    private final PasswordService passwords;

    PasswordResource(PasswordService passwords) {
        this.passwords = passwords;
    }

    @POST
    @Path("me/password")
    @RolesAllowed(Access.CREDENTIALS)
    public void change(PasswordChange change) {
        passwords.change(change.currentPassword(), change.newPassword());
    }

    @POST
    @Path("{id}/unlock")
    @RolesAllowed(Access.PEOPLE)
    public void unlock(@RestPath String id) {
        passwords.unlock(id);
    }
}
