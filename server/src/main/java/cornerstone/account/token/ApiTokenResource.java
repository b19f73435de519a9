package cornerstone.account.token;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/users/me/tokens")
@RolesAllowed(Access.CREDENTIALS)
public class ApiTokenResource {
    public record ApiTokenList(List<ApiToken> tokens) {}

    public record IssuedToken(String id, String token) {}

    private final ApiTokens tokens;

    ApiTokenResource(ApiTokens tokens) {
        this.tokens = tokens;
    }

    @GET
    public ApiTokenList list() {
        return new ApiTokenList(tokens.mine());
    }

    @POST
    @ResponseStatus(201)
    public IssuedToken issue(NewApiToken fields) {
        return tokens.issue(fields);
    }

    @DELETE
    @Path("{id}")
    public void revoke(@RestPath String id) {
        tokens.revoke(id);
    }
}
