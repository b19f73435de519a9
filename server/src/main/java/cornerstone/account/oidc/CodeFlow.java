package cornerstone.account.oidc;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.quarkus.oidc.UserInfo;
import io.quarkus.oidc.runtime.OidcAuthenticationMechanism;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;

/**
 * The protocol, which Quarkus carries out: discovery, PKCE, the nonce, the exchange of the code and the token's checks.
 * The login session's filter answers for every request before this mechanism is asked, so it sees only these two.
 */
@Singleton
class CodeFlow {
    record Departure(String address, String state) {}

    /** A login takes several requests to the provider. */
    private static final Duration PATIENCE = Provider.PATIENCE.multipliedBy(3);

    private static final ObjectMapper JSON = new ObjectMapper();

    private final OidcAuthenticationMechanism mechanism;
    private final IdentityProviderManager identities;
    private final Provider provider;

    CodeFlow(OidcAuthenticationMechanism mechanism, IdentityProviderManager identities, Provider provider) {
        this.mechanism = mechanism;
        this.identities = identities;
        this.provider = provider;
    }

    /** Also sets the cookie that ties the state to this browser. */
    Departure begin(RoutingContext exchange) {
        String address = await(() -> mechanism
                .getChallenge(exchange)
                .map(challenge ->
                        challenge.getHeaders().values().iterator().next().toString()));
        List<String> state = new QueryStringDecoder(address).parameters().get("state");
        return new Departure(address, Objects.requireNonNull(state).get(0));
    }

    Visitor finish(RoutingContext exchange, String state) {
        if (cookies(exchange, "q_auth").noneMatch(cookie -> cookie.getValue().startsWith(state))) {
            throw new RefusedException(
                    Refusal.INVALID_STATE, "it began in another browser, or under another host name");
        }
        try {
            return visitorOf(await(() -> mechanism
                    .authenticate(exchange, identities)
                    .onItem()
                    .ifNull()
                    .fail()));
        } finally {
            // Quarkus would keep the provider's tokens in the browser, as a login session of its own.
            cookies(exchange, "q_session")
                    .forEach(cookie -> exchange.response().removeCookies(cookie.getName(), false));
        }
    }

    private Visitor visitorOf(SecurityIdentity identity) {
        JsonWebToken idToken = (JsonWebToken) identity.getPrincipal();
        // Quarkus compares it with the discovered name only.
        if (!provider.client().isIssuer(idToken.getIssuer())) {
            throw new RefusedException(Refusal.OIDC_ERROR, "the provider's own name is not OIDC_ISSUER");
        }
        UserInfo userInfo = identity.getAttribute("userinfo");
        try {
            byte[] claims = Base64.getUrlDecoder().decode(idToken.getRawToken().split("\\.", -1)[1]);
            return Visitor.of(JSON.readTree(claims), JSON.readTree(userInfo.getUserInfoString()));
        } catch (IOException malformed) {
            throw new RefusedException(Refusal.OIDC_ERROR, "the provider's claims are no JSON");
        }
    }

    private static Stream<Cookie> cookies(RoutingContext exchange, String prefix) {
        return List.copyOf(exchange.request().cookies()).stream()
                .filter(cookie -> cookie.getName().startsWith(prefix));
    }

    private static <T> T await(Supplier<Uni<T>> step) {
        try {
            return step.get().await().atMost(PATIENCE);
        } catch (RuntimeException failure) {
            // The messages may quote a code or a token.
            String kinds = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                    .map(cause -> cause.getClass().getSimpleName())
                    .collect(Collectors.joining(", "));
            throw new RefusedException(Refusal.OIDC_ERROR, "no usable answer from the provider (" + kinds + ")");
        }
    }
}
