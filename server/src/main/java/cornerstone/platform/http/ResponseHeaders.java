package cornerstone.platform.http;

import cornerstone.platform.config.Configuration;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import java.util.Locale;

/** Puts the security and caching headers on every answer, whoever writes it. */
class ResponseHeaders {
    private static final int BEFORE_ALL_ELSE = 1000;
    // Style may be inline because the charts and the accessible widgets position themselves that way.
    private static final String POLICY =
            "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; worker-src 'self' blob:; "
                    + "frame-src 'self' blob:; object-src 'none'; base-uri 'self'; form-action 'self'; frame-ancestors 'self'";
    /** Swagger UI starts from an inline script. Its page shows the contract and nothing that a user wrote. */
    private static final String DOCS_POLICY = POLICY + "; script-src 'self' 'unsafe-inline'";

    /** Some browsers show a PDF through a plug-in, to which they apply the PDF's own policy. */
    private static final String PDF_POLICY = POLICY.replace("object-src 'none'", "object-src 'self'");

    void install(@Observes Filters filters, Configuration configuration) {
        String address = configuration.externalUrl();
        boolean https = address != null && address.toLowerCase(Locale.ROOT).startsWith("https:");
        filters.register(
                exchange -> {
                    exchange.addHeadersEndHandler(end -> addTo(exchange, https));
                    exchange.next();
                },
                BEFORE_ALL_ELSE);
    }

    private static void addTo(RoutingContext exchange, boolean https) {
        String path = exchange.request().path();
        MultiMap headers = exchange.response()
                .headers()
                .set("X-Content-Type-Options", "nosniff")
                .set("X-Frame-Options", "SAMEORIGIN")
                .set("Referrer-Policy", "no-referrer")
                .set("Content-Security-Policy", policyOf(exchange))
                .set("Permissions-Policy", "camera=(self), geolocation=(), microphone=(), payment=(), usb=()");
        if (https) {
            headers.set("Strict-Transport-Security", "max-age=31536000");
        }
        if (!headers.contains("Cache-Control")) {
            headers.set("Cache-Control", cachingOf(path, exchange.response().getStatusCode()));
        }
    }

    private static String policyOf(RoutingContext exchange) {
        if (exchange.response().headers().contains("Content-Type", "application/pdf", true)) {
            return PDF_POLICY;
        }
        return exchange.request().path().startsWith("/api/docs/") ? DOCS_POLICY : POLICY;
    }

    private static String cachingOf(String path, int status) {
        if (path.startsWith("/api/")) {
            return "no-store";
        }
        // A file below /assets has its hash in its name. The page that names them must be asked for each time.
        return path.startsWith("/assets/") && status == 200 ? "public, max-age=31536000, immutable" : "no-cache";
    }
}
