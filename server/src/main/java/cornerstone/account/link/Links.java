package cornerstone.account.link;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.http.Callers;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;

/** The token follows a {@code #}, which a browser sends to no server, so it reaches no log. */
@Singleton
class Links {
    private final Callers callers;
    private final CurrentVertxRequest request;

    Links(Callers callers, CurrentVertxRequest request) {
        this.callers = callers;
        this.request = request;
    }

    String to(String page, String token) {
        return callers.publicUrl(request.getCurrent()) + page + "#" + token;
    }

    static ApiException invalid() {
        return new ApiException(
                ErrorCode.LINK_INVALID, "This link has been used, withdrawn or has expired. Ask for a new one.");
    }
}
