package cornerstone.platform.error;

import cornerstone.platform.Causes;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.disk.StorageFault;
import io.quarkus.logging.Log;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Writes and logs every error: a 4xx as a warning, a 5xx as an error with its cause. */
class ErrorMapper {
    private final Configuration configuration;

    ErrorMapper(Configuration configuration) {
        this.configuration = configuration;
    }

    // Quarkus has mappers of its own for the named classes, and the most specific one would win.
    @ServerExceptionMapper(
            value = {
                Throwable.class,
                WebApplicationException.class,
                NotFoundException.class,
                UnauthorizedException.class,
                ForbiddenException.class
            },
            priority = Priorities.AUTHENTICATION)
    Response answer(Throwable failure, HttpServerRequest request) {
        ApiException refusal = Causes.find(failure, ApiException.class)
                .or(() -> StorageFault.behind(failure).map(ErrorMapper::ofStorage))
                .orElseGet(() -> translate(failure));
        int status = refusal.code().status();
        if (status >= 500) {
            Log.errorf(failure, "%s %s failed", request.method(), request.path());
        } else {
            Log.warnf("%s %s answered %d %s", request.method(), request.path(), status, refusal.code());
        }
        Response.ResponseBuilder response = Response.status(status)
                .type(MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8"))
                .entity(refusal.body());
        if (refusal instanceof TooManyRequestsException limit) {
            response.header(HttpHeaders.RETRY_AFTER, limit.retryAfterSeconds());
        }
        return response.build();
    }

    private static ApiException ofStorage(StorageFault fault) {
        return new ApiException(
                fault == StorageFault.FULL ? ErrorCode.DISK_FULL : ErrorCode.DISK_NOT_WRITABLE, fault.message());
    }

    private ApiException translate(Throwable failure) {
        if (failure instanceof UnauthorizedException) {
            return new ApiException(ErrorCode.UNAUTHORIZED, "Sign in first");
        }
        if (failure instanceof ForbiddenException) {
            return new ApiException(ErrorCode.FORBIDDEN, "Your role does not allow this");
        }
        if (failure instanceof WebApplicationException web && web.getResponse().getStatus() < 500) {
            return switch (web.getResponse().getStatus()) {
                case 404, 405 -> new ApiException(ErrorCode.ROUTE_NOT_FOUND, "There is no such route");
                case 413 -> new ApiException(ErrorCode.PAYLOAD_TOO_LARGE, "The request is too large");
                default -> ApiException.invalid("/", "malformed", "The request must send and accept JSON");
            };
        }
        return new ApiException(
                ErrorCode.INTERNAL_ERROR,
                configuration.revealsErrors() ? failure.toString() : "Something went wrong on the server");
    }
}
