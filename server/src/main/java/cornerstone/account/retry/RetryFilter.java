package cornerstone.account.retry;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import cornerstone.account.retry.AnsweredRequests.Answered;
import cornerstone.account.user.CurrentUser;
import cornerstone.platform.error.ApiException;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Gives a POST with a known {@code Idempotency-Key} its earlier answer. */
class RetryFilter {
    private static final String KEY = RetryFilter.class.getName();
    private static final int LONGEST_KEY = 255;
    private static final MediaType JSON = MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8");
    /** Their answers hold credentials, which must not be stored. */
    private static final List<String> EXEMPT = List.of("/api/auth/", "/api/users/", "/api/invitations");

    private final AnsweredRequests answered;
    private final Attempt attempt;
    private final CurrentUser user;
    private final ObjectMapper json;

    RetryFilter(AnsweredRequests answered, Attempt attempt, CurrentUser user, ObjectMapper json) {
        this.answered = answered;
        this.attempt = attempt;
        this.user = user;
        this.json = json;
    }

    @ServerRequestFilter(priority = Priorities.USER + 1000)
    Optional<Response> answerIfKnown(ContainerRequestContext request) {
        String text = request.getHeaderString("Idempotency-Key");
        String route = request.getUriInfo().getPath();
        if (text == null
                || text.isBlank()
                || !request.getMethod().equals(HttpMethod.POST)
                || EXEMPT.stream().anyMatch(route::startsWith)) {
            return Optional.empty();
        } else if (text.length() > LONGEST_KEY) {
            throw ApiException.invalid(
                    "/", "too_long", "An Idempotency-Key has at most " + LONGEST_KEY + " characters");
        }
        AnsweredRequests.Key key = new AnsweredRequests.Key(user.id(), route, text);
        Optional<Answered> earlier = answered.find(key);
        if (earlier.isEmpty()) {
            request.setProperty(KEY, key);
            attempt.begin(key);
        }
        return earlier.map(RetryFilter::repeat);
    }

    @ServerResponseFilter
    void keep(ContainerRequestContext request, ContainerResponseContext response) throws JsonProcessingException {
        if (!(request.getProperty(KEY) instanceof AnsweredRequests.Key key) || !attempt.end()) {
            return;
        }
        if (response.getStatus() >= 400) {
            answered.release(key);
        } else {
            answered.keep(
                    key,
                    response.getStatus(),
                    response.getEntity() instanceof Record answer ? json.writeValueAsString(answer) : null);
        }
    }

    private static Response repeat(Answered earlier) {
        Integer status = earlier.status();
        if (status == null) {
            throw Attempt.underWay();
        }
        return Response.status(status).type(JSON).entity(earlier.body()).build();
    }
}
