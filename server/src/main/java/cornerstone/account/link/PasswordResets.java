package cornerstone.account.link;

import cornerstone.account.audit.Audit;
import cornerstone.account.audit.AuditAction;
import cornerstone.account.login.LoginSessions;
import cornerstone.account.login.PasswordService;
import cornerstone.account.secret.Tokens;
import cornerstone.account.user.AuthProvider;
import cornerstone.account.user.PasswordChanged;
import cornerstone.account.user.Passwords;
import cornerstone.account.user.UserDeactivated;
import cornerstone.account.user.UserService;
import cornerstone.account.user.UserView;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** A reset does not sign in, so a second factor is still asked for. */
@ApplicationScoped
class PasswordResets {
    private static final Duration LIFE = Duration.ofHours(24);

    private final Sql sql;
    private final Clock clock;
    private final UserService users;
    private final Passwords passwords;
    private final PasswordService lockouts;
    private final LoginSessions sessions;
    private final Links links;
    private final Audit audit;

    PasswordResets(
            Sql sql,
            Clock clock,
            UserService users,
            Passwords passwords,
            PasswordService lockouts,
            LoginSessions sessions,
            Links links,
            Audit audit) {
        this.sql = sql;
        this.clock = clock;
        this.users = users;
        this.passwords = passwords;
        this.lockouts = lockouts;
        this.sessions = sessions;
        this.links = links;
        this.audit = audit;
    }

    /** Replaces an earlier link of that user. */
    @Writes
    ResetLink issue(String userId) {
        UserView user = users.get(userId);
        if (user.authProvider() != AuthProvider.LOCAL || user.deactivatedAt() != null) {
            throw new ApiException(ErrorCode.CONFLICT, "Only an active account with a password can have it reset");
        }
        String token = Tokens.random();
        Instant expiresAt = clock.instant().plus(LIFE);
        sql.update(
                "replace into password_resets (user_id, token_hash, expires_at) values (?, ?, ?)",
                userId,
                Tokens.digest(token),
                expiresAt);
        audit.record(AuditAction.PASSWORD_RESET_CREATED, userId, null);
        return new ResetLink(links.to("/reset", token), expiresAt);
    }

    @Transactional
    UserView userBehind(String token) {
        return sql.first(
                        "select user_id from password_resets where token_hash = ? and expires_at > ?",
                        row -> row.text("user_id"),
                        Tokens.digest(token),
                        clock.instant())
                .map(users::get)
                .orElseThrow(Links::invalid);
    }

    void reset(String token, String password) {
        String userId = userBehind(token).id();
        store(token, passwords.hash(password));
        lockouts.forgetFailures(userId);
    }

    @Writes
    void store(String token, String hash) {
        String userId = userBehind(token).id();
        users.storePassword(userId, hash);
        sessions.endAll(userId);
        audit.recordBy(userId, AuditAction.PASSWORD_RESET, userId, null);
    }

    void endWithPassword(@Observes PasswordChanged event) {
        withdraw(event.userId());
    }

    void endWithAccount(@Observes UserDeactivated event) {
        withdraw(event.userId());
    }

    private void withdraw(String userId) {
        sql.update("delete from password_resets where user_id = ?", userId);
    }
}
