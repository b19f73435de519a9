package cornerstone.account.totp;

import cornerstone.account.audit.Audit;
import cornerstone.account.audit.AuditAction;
import cornerstone.account.login.LoginSessions;
import cornerstone.account.login.Proofs;
import cornerstone.account.user.UserService;
import cornerstone.account.user.UserView;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class TotpService {
    private final SecondFactors factors;
    private final Proofs proofs;
    private final UserService users;
    private final LoginSessions sessions;
    private final Audit audit;

    TotpService(SecondFactors factors, Proofs proofs, UserService users, LoginSessions sessions, Audit audit) {
        this.factors = factors;
        this.proofs = proofs;
        this.users = users;
        this.sessions = sessions;
        this.audit = audit;
    }

    TotpSetup begin(String userId, String password) {
        UserView user = proofs.confirmPassword(userId, password);
        return TotpSetup.of(factors.propose(userId), user.email());
    }

    void disable(String userId, String password) {
        proofs.confirmPassword(userId, password);
        remove(userId, AuditAction.TOTP_DISABLED);
    }

    /** For a user whose phone is lost, and may be in other hands. */
    @Writes
    void reset(String userId) {
        remove(userId, AuditAction.TOTP_RESET);
        sessions.endAll(userId);
    }

    @Writes
    void remove(String userId, AuditAction action) {
        if (users.get(userId).twoFactorEnabled()) {
            audit.record(action, userId, null);
        }
        factors.remove(userId);
    }
}
