package cornerstone.account.oidc;

import cornerstone.account.user.Access;
import cornerstone.platform.config.OidcSettings;
import cornerstone.platform.config.OidcSettings.Client;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Path("/api/oidc")
@RolesAllowed(Access.ADMIN)
public class OidcSetupResource {
    /** Single sign-on is off while variables are {@code missing}. */
    public record OidcSetup(
            List<String> missing,
            @Nullable String issuer,
            @Nullable String clientId,
            @Nullable String redirectUri,
            List<String> allowedEmails,
            boolean openToThePublic,
            boolean trustsEmail) {}

    private final Provider provider;

    OidcSetupResource(Provider provider) {
        this.provider = provider;
    }

    @GET
    public OidcSetup setup() {
        OidcSettings settings = provider.settings();
        Client client = settings.client();
        return new OidcSetup(
                settings.missing(),
                client == null ? null : client.issuer(),
                client == null ? null : client.id(),
                settings.redirectUri(),
                settings.allowedEmails(),
                provider.isOpenToThePublic(),
                settings.trustsEmail());
    }

    @POST
    @Path("test")
    public OidcDiagnosis test() {
        return new ConnectionCheck(provider.client()).run();
    }
}
