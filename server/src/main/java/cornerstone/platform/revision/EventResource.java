package cornerstone.platform.revision;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.operators.multi.processors.BroadcastProcessor;
import io.smallrye.mutiny.operators.multi.processors.SerializedProcessor;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.function.Predicate;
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
    private final SecurityIdentity identity;

    /** Each item tells by the user's id whether a stream is to end. */
    private final SerializedProcessor<Predicate<String>, Predicate<String>> endings =
            BroadcastProcessor.<Predicate<String>>create().serialized();

    EventResource(Revision revision, SecurityIdentity identity) {
        this.revision = revision;
        this.identity = identity;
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
        String userId = identity.getPrincipal().getName();
        Multi<String> ending = Multi.createFrom()
                .publisher(endings)
                .filter(concerns -> concerns.test(userId))
                .map(signal -> end);
        Multi<String> heartbeat =
                Multi.createFrom().ticks().every(HEARTBEAT).onOverflow().drop().map(tick -> revision.current());
        return Multi.createBy()
                .merging()
                .streams(revision.rises().onOverflow().dropPreviousItems(), heartbeat, ending)
                .select()
                .first(announcement -> !announcement.equals(end))
                .select()
                .first(LIFE);
    }

    /** A graceful stop waits for open requests, and these would never end. */
    void endStreams(@Observes ShutdownDelayInitiatedEvent stop) {
        endings.onNext(userId -> true);
    }

    void endStreamsOf(@Observes(during = TransactionPhase.AFTER_SUCCESS) AccessEnded access) {
        endings.onNext(access.userId()::equals);
    }
}
