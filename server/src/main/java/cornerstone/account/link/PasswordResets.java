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
import cornerstone.platform.Text;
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
import java.util.Optional;

/** A reset does not sign in, so a second factor is still asked for. */
@ApplicationScoped
class PasswordResets {
    private static final Duration LIFE = Duration.ofHours(24);
    private static final Duration LIFE_IF_UNSENT = Duration.ofMinutes(15);
    private static final int MOST_AT_ONCE = 3;

    private final Sql sql;
    private final Clock clock;
    private final UserService users;
    private final Passwords passwords;
    private final PasswordService lockouts;
    private final LoginSessions sessions;
    private final Links links;
    private final LinkLetters letters;
    private final Audit audit;

    PasswordResets(
            Sql sql,
            Clock clock,
            UserService users,
            Passwords passwords,
            PasswordService lockouts,
            LoginSessions sessions,
            Links links,
            LinkLetters letters,
            Audit audit) {
        this.sql = sql;
        this.clock = clock;
        this.users = users;
        this.passwords = passwords;
        this.lockouts = lockouts;
        this.sessions = sessions;
        this.links = links;
        this.letters = letters;
        this.audit = audit;
    }

    ResetLink issue(String userId) {
        String token = Tokens.random();
        Instant expiresAt = replaceAll(userId, token);
        String url = links.to("/reset", token);
        return new ResetLink(url, expiresAt, letters.sendReset(userId, url));
    }

    /** An admin's link replaces the earlier ones of that user. */
    @Writes
    Instant replaceAll(String userId, String token) {
        UserView user = users.get(userId);
        if (!hasPassword(user)) {
            throw new ApiException(ErrorCode.CONFLICT, "Only an active account with a password can have it reset");
        }
        withdraw(userId);
        return add(user, token);
    }

    /** The account with that address, if it has a password and room for another link. */
    @Transactional
    Optional<UserView> awaitingLink(String email) {
        return sql.first("select id from users where email_key = ?", row -> row.text("id"), Text.fold(email))
                .map(users::get)
                .filter(PasswordResets::hasPassword)
                .filter(user -> sql.count(
                                "from password_resets where user_id = ? and expires_at > ?", user.id(), clock.instant())
                        < MOST_AT_ONCE);
    }

    /** Leaves earlier links alive, so that a stranger who asks for one takes nothing from the owner. */
    @Writes
    Instant add(UserView user, String token) {
        Instant expiresAt = clock.instant().plus(LIFE);
        sql.update("delete from password_resets where expires_at <= ?", clock.instant());
        sql.update(
                "insert into password_resets (token_hash, user_id, email_key, expires_at) values (?, ?, ?, ?)",
                Tokens.digest(token),
                user.id(),
                Text.fold(user.email()),
                expiresAt);
        audit.record(AuditAction.PASSWORD_RESET_CREATED, user.id(), null);
        return expiresAt;
    }

    /** A link that reached nobody soon makes room for another. */
    @Writes
    void cutShort(String token) {
        sql.update(
                "update password_resets set expires_at = ? where token_hash = ?",
                clock.instant().plus(LIFE_IF_UNSENT),
                Tokens.digest(token));
    }

    @Transactional
    UserView userBehind(String token) {
        return sql.first("""
select user_id from password_resets join users using (email_key)
where users.id = user_id and deactivated_at is null and token_hash = ? and expires_at > ?""", row -> row.text("user_id"), Tokens.digest(token), clock.instant())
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

    private static boolean hasPassword(UserView user) {
        return user.authProvider() == AuthProvider.LOCAL && user.deactivatedAt() == null;
    }

    private void withdraw(String userId) {
        sql.update("delete from password_resets where user_id = ?", userId);
    }
}
