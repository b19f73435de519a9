package cornerstone.account.login;

import cornerstone.account.user.Role;
import cornerstone.account.user.UserDeactivated;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The stored login sessions. One that is in use is renewed once half its time has passed. */
@ApplicationScoped
public class LoginSessions {
    record Login(String userId, Role role, boolean dueForRenewal) {}

    private final Sql sql;
    private final Clock clock;
    private final Duration duration;

    LoginSessions(Sql sql, Clock clock, Configuration configuration) {
        this.sql = sql;
        this.clock = clock;
        this.duration = configuration.sessionDuration();
    }

    /** Answers the token for the cookie. */
    @Writes
    public String begin(String userId) {
        String token = Tokens.random();
        Instant now = clock.instant();
        sql.update(
                "insert into login_sessions (token_hash, user_id, expires_at, created_at) values (?, ?, ?, ?)",
                Tokens.digest(token),
                userId,
                now.plus(duration),
                now);
        return token;
    }

    @Transactional
    Optional<Login> find(String token) {
        Instant now = clock.instant();
        return sql.first(
                """
                select u.id, u.role, s.expires_at <= ? as due from login_sessions s join users u on u.id = s.user_id
                where s.token_hash = ? and s.expires_at > ? and u.deactivated_at is null
                """,
                row -> new Login(row.text("id"), row.choice("role", Role.class), row.flag("due")),
                now.plus(duration.dividedBy(2)),
                Tokens.digest(token),
                now);
    }

    @Writes
    void renew(String token) {
        sql.update(
                "update login_sessions set expires_at = ? where token_hash = ?",
                clock.instant().plus(duration),
                Tokens.digest(token));
    }

    @Writes
    void end(String token) {
        sql.update("delete from login_sessions where token_hash = ?", Tokens.digest(token));
    }

    @Writes
    void endOthers(String userId, String keptToken) {
        sql.update(
                "delete from login_sessions where user_id = ? and token_hash <> ?", userId, Tokens.digest(keptToken));
    }

    void endAll(@Observes UserDeactivated event) {
        sql.update("delete from login_sessions where user_id = ?", event.userId());
    }

    @Writes
    @Scheduled(every = "1h", delayed = "1m")
    void sweep() {
        sql.update("delete from login_sessions where expires_at <= ?", clock.instant());
    }
}
