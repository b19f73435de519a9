package cornerstone.account.totp;

import cornerstone.account.user.Access;
import cornerstone.account.user.CurrentUser;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/users")
@RolesAllowed(Access.CREDENTIALS)
public class TotpResource {
    public record OwnPassword(String password) {}

    public record AppCode(String code) {}

    public record RecoveryCodes(List<String> recoveryCodes) {}

    private final TotpService totp;
    private final SecondFactors factors;
    private final CurrentUser user;

    TotpResource(TotpService totp, SecondFactors factors, CurrentUser user) {
        this.totp = totp;
        this.factors = factors;
        this.user = user;
    }

    @GET
    @Path("me/totp")
    public TotpStatus status() {
        return factors.statusOf(user.id());
    }

    @POST
    @Path("me/totp")
    public TotpSetup begin(OwnPassword proof) {
        return totp.begin(user.id(), proof.password());
    }

    @POST
    @Path("me/totp/confirm")
    public RecoveryCodes confirm(AppCode proof) {
        return new RecoveryCodes(factors.confirm(user.id(), proof.code()));
    }

    @POST
    @Path("me/totp/disable")
    public void disable(OwnPassword proof) {
        totp.disable(user.id(), proof.password());
    }

    @DELETE
    @Path("{id}/totp")
    @RolesAllowed(Access.PEOPLE)
    public void reset(@RestPath String id) {
        totp.reset(id);
    }
}
