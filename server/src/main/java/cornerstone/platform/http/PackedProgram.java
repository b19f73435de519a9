package cornerstone.platform.http;

import cornerstone.platform.Text;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;

/** Sends the copy of the browser's program that the build packed with Brotli: a fifth less than gzip on the fly. */
class PackedProgram {
    private static final int BEFORE_STATIC_FILES = RouteConstants.ROUTE_ORDER_BEFORE_DEFAULT - 1;
    private static final String PROGRAM = "/assets/index-[\\w-]+\\.js";

    void install(@Observes Router router) {
        router.routeWithRegex(HttpMethod.GET, PROGRAM)
                .order(BEFORE_STATIC_FILES)
                .handler(PackedProgram::choose);
        router.routeWithRegex(HttpMethod.GET, PROGRAM + "\\.br")
                .order(BEFORE_STATIC_FILES)
                .handler(PackedProgram::label);
    }

    private static void choose(RoutingContext exchange) {
        if (takesBrotli(exchange)) {
            exchange.reroute(exchange.normalizedPath() + ".br");
        } else {
            exchange.next();
        }
    }

    private static void label(RoutingContext exchange) {
        exchange.addHeadersEndHandler(end -> {
            if (exchange.response().getStatusCode() == 200) {
                exchange.response()
                        .putHeader("Content-Type", "text/javascript;charset=UTF-8")
                        .putHeader("Content-Encoding", "br")
                        .putHeader("Vary", "Accept-Encoding");
            }
        });
        exchange.next();
    }

    private static boolean takesBrotli(RoutingContext exchange) {
        String accepted = exchange.request().getHeader(HttpHeaders.ACCEPT_ENCODING);
        return Text.commaSeparated(accepted).contains("br");
    }
}
