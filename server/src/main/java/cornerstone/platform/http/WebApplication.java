package cornerstone.platform.http;

import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;

/** Answers the web application's own addresses, such as /schedule, with its page. */
class WebApplication {
    private static final int AFTER_STATIC_FILES = RouteConstants.ROUTE_ORDER_AFTER_DEFAULT;

    void install(@Observes Router router) {
        router.routeWithRegex("/(?!api/|dav(/|$)|\\.well-known/|assets/|q/).+")
                .method(HttpMethod.GET)
                .method(HttpMethod.HEAD)
                .order(AFTER_STATIC_FILES)
                .handler(exchange -> exchange.reroute("/"));
    }
}
