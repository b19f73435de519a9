package cornerstone.account.login;

import cornerstone.account.audit.Audit;
import cornerstone.account.audit.AuditAction;
import cornerstone.account.user.CurrentUser;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Writes;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** What users do to their own login sessions. */
@ApplicationScoped
class OwnLogins {
    private final LoginSessions sessions;
    private final SessionCookie cookie;
    private final CurrentUser user;
    private final CurrentVertxRequest request;
    private final Audit audit;

    OwnLogins(
            LoginSessions sessions, SessionCookie cookie, CurrentUser user, CurrentVertxRequest request, Audit audit) {
        this.sessions = sessions;
        this.cookie = cookie;
        this.user = user;
        this.request = request;
        this.audit = audit;
    }

    List<Device> devices() {
        return sessions.of(user.id(), token());
    }

    void logOut() {
        sessions.find(token()).ifPresent(login -> endThis(login.user().userId()));
        clearBrowser();
    }

    @Writes
    void endThis(String userId) {
        sessions.end(userId, token());
        audit.recordBy(userId, AuditAction.LOGOUT, null, null);
    }

    @Writes
    void endDevice(String id) {
        if (!sessions.endDevice(user.id(), id)) {
            throw ApiException.notFound("device");
        }
        audit.record(AuditAction.DEVICE_SIGNED_OUT, null, null);
    }

    void endOthers() {
        sessions.endOthers(user.id(), token());
    }

    @Writes
    void endAll() {
        sessions.endAll(user.id());
        audit.record(AuditAction.LOGOUT_EVERYWHERE, null, null);
        clearBrowser();
    }

    /** The browser's cache holds photos, which it would show to its next user without asking the server. */
    private void clearBrowser() {
        cookie.clear(request.getCurrent());
        request.getCurrent().response().putHeader("Clear-Site-Data", "\"cache\"");
    }

    private String token() {
        return cookie.tokenOf(request.getCurrent()).orElse("");
    }
}
