package cornerstone.account.login;

import cornerstone.account.user.AuthProvider;
import cornerstone.account.user.Credentials;
import cornerstone.account.user.CurrentUser;
import cornerstone.account.user.Passwords;
import cornerstone.account.user.UserService;
import cornerstone.account.user.UserView;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.http.Callers;
import cornerstone.platform.store.Writes;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

@ApplicationScoped
class LoginService {
    private final UserService users;
    private final Passwords passwords;
    private final LoginSessions sessions;
    private final LoginThrottle throttle;
    private final SessionCookie cookie;
    private final CurrentUser currentUser;
    private final Callers callers;
    private final CurrentVertxRequest request;

    LoginService(
            UserService users,
            Passwords passwords,
            LoginSessions sessions,
            LoginThrottle throttle,
            SessionCookie cookie,
            CurrentUser currentUser,
            Callers callers,
            CurrentVertxRequest request) {
        this.users = users;
        this.passwords = passwords;
        this.sessions = sessions;
        this.throttle = throttle;
        this.cookie = cookie;
        this.currentUser = currentUser;
        this.callers = callers;
        this.request = request;
    }

    UserView logIn(String email, String password) {
        UserView user = verified(email, password);
        if (user.deactivatedAt() != null) {
            throw new ApiException(ErrorCode.ACCOUNT_DEACTIVATED, "This account has been deactivated");
        }
        cookie.set(request.getCurrent(), sessions.begin(user.id()));
        return user;
    }

    void logOut() {
        cookie.tokenOf(request.getCurrent()).ifPresent(sessions::end);
        cookie.clear(request.getCurrent());
    }

    void changePassword(String current, String next) {
        UserView user = users.get(currentUser.id());
        if (user.authProvider() != AuthProvider.LOCAL) {
            throw new ApiException(ErrorCode.FORBIDDEN, "This account has its password with the sign-in provider");
        }
        verified(user.email(), current);
        replacePassword(user.id(), passwords.hash(next));
    }

    void unlock(String userId) {
        throttle.forget(users.get(userId).email());
    }

    @Writes
    void replacePassword(String userId, String hash) {
        users.storePassword(userId, hash);
        sessions.endOthers(userId, cookie.tokenOf(request.getCurrent()).orElse(""));
    }

    private UserView verified(String email, String password) {
        Optional<Credentials> known = users.credentialsFor(email);
        String hash = known.map(Credentials::passwordHash).orElse(null);
        if (!throttle.attempt(
                email, callers.addressOf(request.getCurrent()), () -> passwords.matches(password, hash))) {
            throw new ApiException(ErrorCode.INVALID_CREDENTIALS, "The address or the password is wrong");
        }
        return known.orElseThrow().user();
    }
}
