package cornerstone.account.oidc;

import io.quarkus.logging.Log;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A browser visits these routes, so they answer with a page to go to, also when they refuse. */
@Path("/api/auth/oidc")
@PermitAll
public class OidcLoginResource {
    private final OidcLogins logins;

    OidcLoginResource(OidcLogins logins) {
        this.logins = logins;
    }

    @GET
    @Path("login")
    @APIResponse(responseCode = "302", description = "To the provider, or to /login?error=")
    public Response login(@RestQuery @Nullable String redirect, @RestQuery @DefaultValue("true") boolean remember) {
        return sendTo(() -> logins.begin(new PendingLogins.Wish(Destination.of(redirect), remember)));
    }

    @GET
    @Path("callback")
    @APIResponse(responseCode = "302", description = "To the page that was asked for, or to /login?error=")
    public Response callback(@RestQuery @Nullable String state, @RestQuery @Nullable String error) {
        return sendTo(() -> logins.finish(state, error != null));
    }

    private static Response sendTo(Supplier<String> step) {
        String address;
        try {
            address = step.get();
        } catch (RefusedException refused) {
            Log.warnf("Single sign-on was refused: %s", refused.getMessage());
            address = refused.refusal().page();
        }
        // As plain text: a URI would be completed with the host that a proxy has asked for.
        return Response.status(Response.Status.FOUND)
                .header(HttpHeaders.LOCATION, address)
                .build();
    }
}
