package cornerstone.exchange.dav;

import com.fasterxml.jackson.annotation.JsonInclude;
import cornerstone.account.user.Access;
import cornerstone.account.user.CurrentUser;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.files.Binary;
import cornerstone.platform.http.Callers;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Path("/api/users/me/dav")
@RolesAllowed(Access.CREDENTIALS)
public class DavResource {
    public record DavTokenStatus(
            boolean hasToken,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
            Instant createdAt) {}

    public record IssuedDavToken(String token) {}

    /** The subscription, like the profile, is there only while the token can be unsealed. */
    public record DavAddresses(String serverUrl, @Nullable String subscriptionUrl) {}

    private final DavTokens tokens;
    private final CurrentUser user;
    private final Callers callers;
    private final CurrentVertxRequest request;

    DavResource(DavTokens tokens, CurrentUser user, Callers callers, CurrentVertxRequest request) {
        this.tokens = tokens;
        this.user = user;
        this.callers = callers;
        this.request = request;
    }

    @GET
    @Path("token")
    public DavTokenStatus status() {
        Optional<Instant> createdAt = tokens.createdAt(user.id());
        return new DavTokenStatus(createdAt.isPresent(), createdAt.orElse(null));
    }

    @POST
    @Path("token")
    public IssuedDavToken issue() {
        return new IssuedDavToken(tokens.issue(user.id()));
    }

    @DELETE
    @Path("token")
    public void revoke() {
        tokens.revoke(user.id());
    }

    @GET
    @Path("addresses")
    public DavAddresses addresses() {
        String base = publicUrl();
        return new DavAddresses(
                base + Tree.ROOT,
                mine().map(own -> "%s%s?key=%s&lang=%s"
                                .formatted(
                                        base,
                                        DavRoutes.SUBSCRIPTION,
                                        own.subscriptionKey(),
                                        own.subscriber().language().locale()))
                        .orElse(null));
    }

    @GET
    @Path("profile")
    @Binary(AppleProfile.MEDIA_TYPE)
    public Response profile() {
        DavTokens.Opened own = mine().orElseThrow(() ->
                new ApiException(ErrorCode.DAV_TOKEN_NOT_FOUND, "Create a password for calendar and contacts first"));
        return Response.ok(
                        new AppleProfile(own.subscriber(), own.token(), publicUrl()).write(), AppleProfile.MEDIA_TYPE)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"Cornerstone.mobileconfig\"")
                .build();
    }

    private Optional<DavTokens.Opened> mine() {
        return tokens.open(user.id(), request.getCurrent().request().getHeader(HttpHeaders.ACCEPT_LANGUAGE));
    }

    private String publicUrl() {
        return callers.publicUrl(request.getCurrent());
    }
}
