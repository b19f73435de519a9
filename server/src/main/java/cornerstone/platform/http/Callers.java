package cornerstone.platform.http;

import cornerstone.platform.config.Configuration;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Tells where a request comes from, and by which address it reached us. */
@Singleton
public class Callers {
    private final Configuration configuration;

    Callers(Configuration configuration) {
        this.configuration = configuration;
    }

    public String addressOf(RoutingContext exchange) {
        return forwarded(exchange, "X-Forwarded-For")
                .orElseGet(() -> exchange.request().remoteAddress().hostAddress());
    }

    /** Our name and port as the caller knows them. */
    public String hostOf(RoutingContext exchange) {
        return forwarded(exchange, "X-Forwarded-Host")
                .orElseGet(() -> String.valueOf(exchange.request().authority()).replaceFirst(":-1$", ""));
    }

    /** What a link to this installation starts with, without a closing slash. */
    public String publicUrl(RoutingContext exchange) {
        String scheme = forwarded(exchange, "X-Forwarded-Proto")
                .orElse(exchange.request().scheme());
        return Optional.ofNullable(configuration.externalUrl())
                .or(() -> Optional.ofNullable(exchange.request().getHeader("Origin"))
                        .filter(origin -> origin.matches("https?://[^/]+")))
                .orElseGet(() -> scheme + "://" + hostOf(exchange));
    }

    /** Our own proxy wrote the last entry. Whatever stands before it is the caller's claim. */
    private Optional<String> forwarded(RoutingContext exchange, String header) {
        List<String> lines = exchange.request().headers().getAll(header);
        if (!configuration.trustProxy() || lines.isEmpty()) {
            return Optional.empty();
        }
        String hops = lines.get(lines.size() - 1);
        return Optional.of(hops.substring(hops.lastIndexOf(',') + 1).strip());
    }
}
