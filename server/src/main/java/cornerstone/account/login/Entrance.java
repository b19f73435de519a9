package cornerstone.account.login;

import cornerstone.account.audit.Audit;
import cornerstone.account.audit.AuditAction;
import cornerstone.account.user.UserView;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Writes;
import cornerstone.platform.wire.Scalars;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.context.ApplicationScoped;

/** The last step of every way to sign in. */
@ApplicationScoped
public class Entrance {
    public enum Way {
        PASSWORD,
        SECOND_FACTOR,
        INVITATION,
        OIDC
    }

    private final LoginSessions sessions;
    private final SessionCookie cookie;
    private final CurrentVertxRequest request;
    private final Audit audit;

    Entrance(LoginSessions sessions, SessionCookie cookie, CurrentVertxRequest request, Audit audit) {
        this.sessions = sessions;
        this.cookie = cookie;
        this.request = request;
        this.audit = audit;
    }

    /** Begins a login session for a user who has proven who they are, and sets its cookie. */
    public UserView admit(UserView user, boolean remember, Way way) {
        requireActive(user);
        cookie.set(request.getCurrent(), begin(user.id(), remember, way), remember);
        return user;
    }

    static void requireActive(UserView user) {
        if (user.deactivatedAt() != null) {
            throw new ApiException(ErrorCode.ACCOUNT_DEACTIVATED, "This account has been deactivated");
        }
    }

    @Writes
    String begin(String userId, boolean remember, Way way) {
        audit.recordBy(userId, AuditAction.LOGIN, null, Scalars.nameOf(way));
        return sessions.begin(userId, remember, request.getCurrent().request().getHeader("User-Agent"));
    }
}
