package cornerstone.platform.revision;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.security.Authenticated;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.operators.multi.processors.BroadcastProcessor;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.ResponseHeader;

@Path("/api/events")
public class EventResource {
    /** Keeps proxies from closing a quiet stream. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(25);
    /** A browser then connects again by itself, and has to be signed in for that. */
    private static final Duration LIFE = Duration.ofMinutes(5);

    private final Revision revision;
    private final BroadcastProcessor<String> shutdown = BroadcastProcessor.create();

    EventResource(Revision revision) {
        this.revision = revision;
    }

    @GET
    @Authenticated
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @ResponseHeader(name = "X-Accel-Buffering", value = "no")
    @APIResponse(
            responseCode = "200",
            description = "The current revision as opaque text: at once, after each change, and every 25 seconds",
            content =
                    @Content(mediaType = MediaType.SERVER_SENT_EVENTS, schema = @Schema(implementation = String.class)))
    public Multi<String> revisions() {
        String end = "";
        Multi<String> heartbeat =
                Multi.createFrom().ticks().every(HEARTBEAT).onOverflow().drop().map(tick -> revision.current());
        return Multi.createBy()
                .merging()
                .streams(revision.rises().onOverflow().dropPreviousItems(), heartbeat, shutdown.map(signal -> end))
                .select()
                .first(announcement -> !announcement.equals(end))
                .select()
                .first(LIFE);
    }

    /** A graceful stop waits for open requests, and these would never end. */
    void endStreams(@Observes ShutdownDelayInitiatedEvent stop) {
        shutdown.onNext("stop");
    }
}
