package cornerstone.project.privacy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.io.IOException;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Masks every JSON answer to a viewer or a contractor, so that no route has to think of it. */
class MaskingFilter {
    private final Masks masks;
    private final ObjectMapper json;

    MaskingFilter(Masks masks, ObjectMapper json) {
        this.masks = masks;
        this.json = json;
    }

    /** The higher priority runs first, and so before the filters that keep an answer to give it again. */
    @ServerResponseFilter(priority = Priorities.USER + 1000)
    void mask(ContainerResponseContext response, RoutingContext exchange) throws IOException {
        if (response.getStatus() >= 400 || !(response.getEntity() instanceof Record answer) || !isForUser(exchange)) {
            return;
        }
        Mask mask = masks.current();
        if (mask.hides()) {
            response.setEntity(MaskedJson.of(answer, mask, json));
        }
    }

    /** Signing in answers with the new user's own account, whoever the old cookie belonged to. */
    private static boolean isForUser(RoutingContext exchange) {
        return exchange.user() instanceof QuarkusHttpUser user
                && !user.getSecurityIdentity().isAnonymous()
                && !exchange.normalizedPath().startsWith("/api/auth/");
    }
}
