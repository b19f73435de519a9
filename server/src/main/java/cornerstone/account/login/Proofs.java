package cornerstone.account.login;

import cornerstone.account.audit.Audit;
import cornerstone.account.audit.AuditAction;
import cornerstone.account.user.AuthProvider;
import cornerstone.account.user.Credentials;
import cornerstone.account.user.Passwords;
import cornerstone.account.user.UserService;
import cornerstone.account.user.UserView;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.http.Callers;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks what a person offers as proof. Every failure is counted by the throttle and noted in the audit log. */
@ApplicationScoped
public class Proofs {
    /** Longer than any address or password that an account can have. */
    private static final int LONGEST_INPUT = 1024;

    private final UserService users;
    private final Passwords passwords;
    private final LoginThrottle throttle;
    private final Callers callers;
    private final CurrentVertxRequest request;
    private final Audit audit;

    Proofs(
            UserService users,
            Passwords passwords,
            LoginThrottle throttle,
            Callers callers,
            CurrentVertxRequest request,
            Audit audit) {
        this.users = users;
        this.passwords = passwords;
        this.throttle = throttle;
        this.callers = callers;
        this.request = request;
        this.audit = audit;
    }

    /** Asks a signed-in user for their password again, before something that a stolen cookie must not do. */
    public UserView confirmPassword(String userId, String password) {
        UserView user = users.get(userId);
        if (user.authProvider() != AuthProvider.LOCAL) {
            throw new ApiException(ErrorCode.FORBIDDEN, "This account has its password with the sign-in provider");
        }
        return password(user.email(), password, known -> audit.record(AuditAction.PASSWORD_REFUSED, userId, null));
    }

    UserView password(String email, String password) {
        return password(email, password, audit::recordFailedLogin);
    }

    void require(String email, String userId, BooleanSupplier proof) {
        require(email, proof, () -> audit.recordFailedLogin(userId));
    }

    /** @param noteFailure is given the id of the account, if there is one */
    private UserView password(String email, String password, Consumer<@Nullable String> noteFailure) {
        if (email.length() > LONGEST_INPUT || password.length() > LONGEST_INPUT) {
            throw wrong(); // at once, so that megabytes do not wait in the queue
        }
        Optional<Credentials> known = users.credentialsFor(email);
        String hash = known.map(Credentials::passwordHash).orElse(null);
        String userId = known.map(found -> found.user().id()).orElse(null);
        require(email, () -> passwords.matches(password, hash), () -> noteFailure.accept(userId));
        UserView user = known.orElseThrow().user();
        if (hash != null && Passwords.isOutdated(hash)) {
            users.rehash(user.id(), hash, passwords.hash(password));
        }
        return user;
    }

    private void require(String email, BooleanSupplier proof, Runnable noteFailure) {
        if (!throttle.attempt(email, callers.addressOf(request.getCurrent()), proof)) {
            noteFailure.run();
            throw wrong();
        }
    }

    private static ApiException wrong() {
        return new ApiException(ErrorCode.INVALID_CREDENTIALS, "The address, the password or the code is wrong");
    }
}
