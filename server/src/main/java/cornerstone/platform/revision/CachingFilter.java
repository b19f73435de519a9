package cornerstone.platform.revision;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.lang.annotation.Annotation;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Answers {@link Cached} routes from memory, or with 304, after the role check and every other filter. */
class CachingFilter {
    private static final String KEY = CachingFilter.class.getName();
    private static final MediaType JSON = MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8");

    private final Revision revision;
    private final AnswerCache cache;
    private final ObjectMapper json;

    CachingFilter(Revision revision, AnswerCache cache, ObjectMapper json) {
        this.revision = revision;
        this.cache = cache;
        this.json = json;
    }

    @Cached
    @ServerRequestFilter(priority = Priorities.USER + 1000)
    Optional<Response> answerIfKnown(ContainerRequestContext request, RoutingContext exchange) {
        AnswerCache.Key key = new AnswerCache.Key(
                revision.current(),
                request.getSecurityContext().getUserPrincipal().getName(),
                exchange.request().uri());
        request.setProperty(KEY, key);
        String known = request.getHeaderString(HttpHeaders.IF_NONE_MATCH);
        if (known != null && known.contains(tagOf(key))) {
            return Optional.of(Response.notModified().build());
        }
        // Quarkus marks every answer as not to be compressed, and lifts that only after a resource method has run.
        exchange.response().headers().remove(HttpHeaders.CONTENT_ENCODING);
        return Optional.ofNullable(cache.get(key))
                .map(answer -> Response.ok(answer, JSON).build());
    }

    @Cached
    @ServerResponseFilter
    void keep(ContainerRequestContext request, ContainerResponseContext response) throws JsonProcessingException {
        if (!(request.getProperty(KEY) instanceof AnswerCache.Key key) || response.getStatus() >= 400) {
            return;
        }
        if (response.getEntity() instanceof Record answer) {
            byte[] bytes = json.writeValueAsBytes(answer);
            cache.put(key, bytes);
            response.setEntity(bytes, new Annotation[0], JSON);
        }
        // Weak, because the same answer travels compressed or not.
        response.getHeaders().putSingle(HttpHeaders.ETAG, "W/" + tagOf(key));
        response.getHeaders().putSingle(HttpHeaders.CACHE_CONTROL, "private, no-cache");
    }

    private static String tagOf(AnswerCache.Key key) {
        return '"' + key.revision() + "-" + key.userId() + '"';
    }
}
