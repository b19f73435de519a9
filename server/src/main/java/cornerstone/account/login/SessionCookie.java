package cornerstone.account.login;

import cornerstone.platform.config.Configuration;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;

@Singleton
class SessionCookie {
    private static final String NAME = "cornerstone_session";

    private final Configuration configuration;

    SessionCookie(Configuration configuration) {
        this.configuration = configuration;
    }

    Optional<String> tokenOf(RoutingContext exchange) {
        return Optional.ofNullable(exchange.request().getCookie(NAME)).map(Cookie::getValue);
    }

    void set(RoutingContext exchange, String token) {
        write(exchange, token, configuration.sessionDuration());
    }

    void clear(RoutingContext exchange) {
        write(exchange, "", Duration.ZERO);
    }

    private void write(RoutingContext exchange, String token, Duration life) {
        String secure = configuration.secureCookies() ? "; Secure" : "";
        exchange.response()
                .headers()
                .add(
                        "Set-Cookie",
                        NAME + "=" + token + "; Max-Age=" + life.toSeconds() + "; Path=/; HttpOnly; SameSite=Strict"
                                + secure);
    }
}
