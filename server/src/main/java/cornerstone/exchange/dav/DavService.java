package cornerstone.exchange.dav;

import cornerstone.account.login.RequestLimit;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.error.TooManyRequestsException;
import cornerstone.platform.http.Callers;
import io.quarkus.logging.Log;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers one request below /dav. */
@ApplicationScoped
class DavService {
    static final int LARGEST_BODY = 2 << 20;

    private static final String BASIC = "Basic ";

    private final DavTokens tokens;
    private final Contents contents;
    private final RequestLimit limit;
    private final Callers callers;
    private final @Nullable String site;

    DavService(DavTokens tokens, Contents contents, RequestLimit limit, Callers callers, Configuration configuration) {
        this.tokens = tokens;
        this.contents = contents;
        this.limit = limit;
        this.callers = callers;
        this.site = configuration.externalUrl();
    }

    @ActivateRequestContext
    void answer(RoutingContext exchange, byte[] body) {
        try {
            serve(exchange, admit(exchange), body);
        } catch (ApiException refusal) {
            refuse(exchange, refusal);
        } catch (Throwable failure) {
            // Left to Quarkus, the log would name the query too.
            Log.errorf(
                    failure,
                    "%s %s failed",
                    exchange.request().method(),
                    exchange.request().path());
            exchange.response().setStatusCode(500).end();
        }
    }

    private Subscriber admit(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        String languages = request.getHeader("Accept-Language");
        String key = exchange.normalizedPath().equals(DavRoutes.SUBSCRIPTION) ? parameter(request, "key") : null;
        Optional<Subscriber> subscriber = key != null
                ? tokens.bySubscriptionKey(key, parameter(request, "lang"))
                : passwordIn(request.getHeader("Authorization")).flatMap(token -> tokens.byToken(token, languages));
        // Counted apart from the user's browser, which a busy phone must not lock out.
        limit.count(subscriber
                .map(known -> "dav:" + known.standing().userId())
                .orElseGet(() -> callers.addressOf(exchange)));
        return subscriber.orElseThrow(
                () -> new ApiException(ErrorCode.UNAUTHORIZED, "Use the password from Settings, Phone sync"));
    }

    private void serve(RoutingContext exchange, Subscriber subscriber, byte[] body) {
        if (body.length > LARGEST_BODY) {
            throw new ApiException(
                    ErrorCode.PAYLOAD_TOO_LARGE, "A body may have at most " + (LARGEST_BODY >> 20) + " MiB");
        }
        String path = exchange.normalizedPath();
        Supplier<Node> node = () ->
                new Tree(subscriber, contents, site).find(path).orElseThrow(() -> ApiException.notFound("resource"));
        switch (exchange.request().method().name()) {
            case "GET", "HEAD" -> {
                if (path.equals(DavRoutes.SUBSCRIPTION)) {
                    sendCalendar(exchange, subscriber);
                } else if (node.get() instanceof Node.Leaf leaf) {
                    send(exchange, leaf.book().mediaType, leaf.etag(), leaf.content());
                } else {
                    sendText(exchange.response(), "Enter this address in a calendar or contacts app.");
                }
            }
            case "PROPFIND" -> {
                String depth = exchange.request().getHeader("Depth");
                Question question = body.length == 0 ? Question.EVERYTHING : Question.read(body);
                send(exchange, Multistatus.propfind(node.get(), depth != null && !depth.equals("0"), question));
            }
            case "REPORT" -> send(exchange, Multistatus.report(node.get(), Question.read(body)));
            case "PROPPATCH" -> send(exchange, Multistatus.proppatch(node.get(), Question.read(body)));
            default ->
                throw new ApiException(ErrorCode.FORBIDDEN, "This is read-only. Make the change in Cornerstone.");
        }
    }

    private void sendCalendar(RoutingContext exchange, Subscriber subscriber) {
        String calendar = ICalendar.subscription(contents.projectName(), contents.events(subscriber), site);
        send(exchange, Book.CALENDAR.mediaType, Item.etagOf(calendar), calendar);
    }

    private static void send(RoutingContext exchange, String mediaType, String etag, String content) {
        HttpServerResponse response =
                exchange.response().putHeader("ETag", etag).putHeader("Cache-Control", "private, no-cache");
        if (etag.equals(exchange.request().getHeader("If-None-Match"))) {
            response.setStatusCode(304).end();
        } else {
            response.putHeader("Content-Type", mediaType).end(content);
        }
    }

    private static void send(RoutingContext exchange, Xml multistatus) {
        Buffer body = Buffer.buffer(multistatus.write());
        exchange.response()
                .setStatusCode(207)
                .putHeader("Content-Type", "application/xml; charset=utf-8")
                .end(body);
    }

    private static void refuse(RoutingContext exchange, ApiException refusal) {
        HttpServerRequest request = exchange.request();
        HttpServerResponse response =
                exchange.response().setStatusCode(refusal.code().status());
        boolean isChallenge = refusal.code() == ErrorCode.UNAUTHORIZED;
        if (isChallenge) {
            response.putHeader("WWW-Authenticate", "Basic realm=\"Cornerstone DAV\"");
        } else if (refusal instanceof TooManyRequestsException tooMany) {
            response.putHeader("Retry-After", String.valueOf(tooMany.retryAfterSeconds()));
        }
        // Many apps begin each round without the password, which is not worth a line.
        if (!isChallenge || request.headers().contains("Authorization") || request.query() != null) {
            Log.warnf(
                    "%s %s answered %d %s",
                    request.method(), request.path(), refusal.code().status(), refusal.code());
        }
        sendText(response, String.valueOf(refusal.getMessage()));
    }

    private static void sendText(HttpServerResponse response, String text) {
        response.putHeader("Content-Type", "text/plain; charset=utf-8").end(text);
    }

    /** The complaint about a broken escape would quote the query, and so the key. */
    private static @Nullable String parameter(HttpServerRequest request, String name) {
        try {
            return request.getParam(name);
        } catch (IllegalArgumentException brokenEscape) {
            return null;
        }
    }

    /** The user name does not matter. */
    private static Optional<String> passwordIn(@Nullable String authorization) {
        if (authorization == null || !authorization.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
            return Optional.empty();
        }
        try {
            byte[] pair = Base64.getDecoder()
                    .decode(authorization.substring(BASIC.length()).strip());
            return Stream.of(new String(pair, StandardCharsets.UTF_8).split(":", 2))
                    .skip(1)
                    .findFirst();
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }
}
