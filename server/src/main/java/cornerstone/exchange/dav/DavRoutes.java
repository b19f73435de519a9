package cornerstone.exchange.dav;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;

/** These are routes of Vert.x and not resources: they take any method, speak no JSON, and ignore the cookie. */
class DavRoutes {
    /** The key stands in the query, which no log of ours holds. */
    static final String SUBSCRIPTION = "/dav/calendar.ics";

    private static final String PATHS = "/dav(/.*)?";
    private static final String BODY = DavRoutes.class.getName();

    void install(@Observes Router router, DavService service) {
        router.routeWithRegex("/\\.well-known/(cal|card)dav/?").handler(DavRoutes::pointToRoot);
        // Some apps ask at the bare host name.
        router.route("/").handler(exchange -> {
            if (exchange.request().method().equals(HttpMethod.PROPFIND)) {
                pointToRoot(exchange);
            } else {
                exchange.next();
            }
        });
        router.optionsWithRegex(PATHS)
                .handler(exchange -> exchange.response()
                        .putHeader("Allow", "OPTIONS, GET, HEAD, PROPFIND, PROPPATCH, REPORT")
                        .putHeader("DAV", "1, 2, 3, calendar-access, addressbook")
                        .end());
        router.routeWithRegex(PATHS)
                .handler(DavRoutes::collectBody)
                .blockingHandler(
                        exchange -> service.answer(
                                exchange, exchange.<Buffer>get(BODY).getBytes()),
                        false);
    }

    private static void pointToRoot(RoutingContext exchange) {
        exchange.request().resume();
        exchange.response().setStatusCode(301).putHeader("Location", Tree.ROOT).end();
    }

    /** Keeps just enough to tell that a body is too large. Vert.x's own handler would take curl's XML for a form. */
    private static void collectBody(RoutingContext exchange) {
        Buffer body = Buffer.buffer();
        exchange.put(BODY, body);
        HttpServerRequest request = exchange.request();
        if (request.isEnded()) {
            exchange.next();
            return;
        }
        if (request.headers().contains("Expect", "100-continue", true)) {
            exchange.response().writeContinue();
        }
        request.handler(chunk -> {
            if (body.length() <= DavService.LARGEST_BODY) {
                body.appendBuffer(chunk);
            }
        });
        request.endHandler(end -> exchange.next()).resume();
    }
}
