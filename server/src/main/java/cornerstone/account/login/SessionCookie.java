package cornerstone.account.login;

import cornerstone.platform.config.Configuration;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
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

    /** A cookie that is not remembered ends with the browser. */
    void set(RoutingContext exchange, String token, boolean remembered) {
        write(
                exchange,
                remembered
                        ? token + "; Max-Age=" + configuration.sessionDuration().toSeconds()
                        : token);
    }

    void clear(RoutingContext exchange) {
        write(exchange, "; Max-Age=0");
    }

    private void write(RoutingContext exchange, String valueAndLife) {
        String secure = configuration.secureCookies() ? "; Secure" : "";
        exchange.response()
                .headers()
                .set("Set-Cookie", NAME + "=" + valueAndLife + "; Path=/; HttpOnly; SameSite=Strict" + secure);
    }
}
