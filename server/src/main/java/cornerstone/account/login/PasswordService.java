package cornerstone.account.login;

import cornerstone.account.audit.Audit;
import cornerstone.account.audit.AuditAction;
import cornerstone.account.user.CurrentUser;
import cornerstone.account.user.Passwords;
import cornerstone.account.user.UserService;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class PasswordService {
    private final UserService users;
    private final Passwords passwords;
    private final Proofs proofs;
    private final OwnLogins logins;
    private final LoginThrottle throttle;
    private final CurrentUser currentUser;
    private final Audit audit;

    PasswordService(
            UserService users,
            Passwords passwords,
            Proofs proofs,
            OwnLogins logins,
            LoginThrottle throttle,
            CurrentUser currentUser,
            Audit audit) {
        this.users = users;
        this.passwords = passwords;
        this.proofs = proofs;
        this.logins = logins;
        this.throttle = throttle;
        this.currentUser = currentUser;
        this.audit = audit;
    }

    void change(String current, String next) {
        proofs.confirmPassword(currentUser.id(), current);
        replace(passwords.hash(next));
    }

    @Writes
    void replace(String hash) {
        users.storePassword(currentUser.id(), hash);
        logins.endOthers();
        audit.record(AuditAction.PASSWORD_CHANGED, null, null);
    }

    void unlock(String userId) {
        forgetFailures(userId);
        audit.record(AuditAction.USER_UNLOCKED, userId, null);
    }

    /** Not inside a write: an attempt that holds the throttle may be waiting for the write lock. */
    public void forgetFailures(String userId) {
        throttle.forget(users.get(userId).email());
    }
}
