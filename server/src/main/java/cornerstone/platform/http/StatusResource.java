package cornerstone.platform.http;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.store.Sql;
import io.smallrye.common.annotation.NonBlocking;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.Instant;

@Path("/api")
public class StatusResource {
    public record Health(String status, Instant timestamp) {}

    public record PublicConfig(String currency) {}

    private final Sql sql;
    private final Clock clock;
    private final Configuration configuration;

    StatusResource(Sql sql, Clock clock, Configuration configuration) {
        this.sql = sql;
        this.clock = clock;
        this.configuration = configuration;
    }

    @GET
    @Path("health")
    @PermitAll
    @NonBlocking
    public Health health() {
        return new Health("ok", clock.instant());
    }

    @GET
    @Path("health/ready")
    @PermitAll
    public Health ready() {
        sql.exists("select 1 from flyway_schema_history");
        return new Health("ready", clock.instant());
    }

    @GET
    @Path("config")
    @PermitAll
    @NonBlocking
    public PublicConfig config() {
        return new PublicConfig(configuration.currency());
    }
}
