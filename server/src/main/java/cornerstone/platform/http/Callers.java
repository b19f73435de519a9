package cornerstone.platform.http;

import cornerstone.platform.config.Configuration;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;

/** Tells where a request comes from. */
@Singleton
public class Callers {
    private final boolean trustProxy;

    Callers(Configuration configuration) {
        this.trustProxy = configuration.trustProxy();
    }

    public String addressOf(RoutingContext exchange) {
        List<String> forwarded = exchange.request().headers().getAll("X-Forwarded-For");
        if (!trustProxy || forwarded.isEmpty()) {
            return exchange.request().remoteAddress().hostAddress();
        }
        // Our own proxy wrote the last entry. Whatever stands before it is the caller's claim.
        String hops = forwarded.get(forwarded.size() - 1);
        return hops.substring(hops.lastIndexOf(',') + 1).strip();
    }
}
