package cornerstone.account.login;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.error.ErrorDetails;
import cornerstone.platform.http.Callers;
import io.vertx.ext.web.RoutingContext;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** What is checked of a request besides the right that its route names. */
class RequestGuards {
    private final SessionCookie cookie;
    private final Callers callers;
    private final CurrentUser user;
    private final @Nullable String externalUrl;

    RequestGuards(SessionCookie cookie, Callers callers, CurrentUser user, Configuration configuration) {
        this.cookie = cookie;
        this.callers = callers;
        this.user = user;
        this.externalUrl = configuration.externalUrl();
    }

    /** Quarkus does not ask who calls an open route. Asking is what counts the request against the limit. */
    @ServerRequestFilter
    void countOpenRoutes(RoutingContext exchange) {
        if (exchange.normalizedPath().startsWith("/api/auth/")) {
            user.idIfSignedIn();
        }
    }

    /** The cookie is SameSite, but a neighbouring subdomain or another port counts as the same site. */
    @ServerRequestFilter
    void refuseForeignOrigin(RoutingContext exchange) {
        String origin = exchange.request().getHeader("Origin");
        if (origin == null
                || SessionFilter.onlyReads(exchange)
                || cookie.tokenOf(exchange).isEmpty()) {
            return;
        }
        if (Stream.of(callers.hostOf(exchange), externalUrl)
                .filter(Objects::nonNull)
                .noneMatch(own -> hostIn(own).equals(hostIn(origin)))) {
            throw new ApiException(
                    ErrorCode.FORBIDDEN,
                    "The request comes from a page at another address. Behind a proxy, set EXTERNAL_URL.",
                    ErrorDetails.ofCode("FOREIGN_ORIGIN"));
        }
    }

    private static String hostIn(String address) {
        return address.toLowerCase(Locale.ROOT)
                .replaceFirst("^https?://", "")
                .replaceFirst("/.*", "")
                .replaceFirst(":(80|443)$", "");
    }
}
