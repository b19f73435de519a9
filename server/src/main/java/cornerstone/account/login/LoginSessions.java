package cornerstone.account.login;

import cornerstone.account.secret.Tokens;
import cornerstone.account.user.Standing;
import cornerstone.account.user.UserDeactivated;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.revision.AccessEnded;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The stored login sessions. A remembered one that is in use is renewed once half its time has passed. */
@ApplicationScoped
public class LoginSessions {
    record Login(Standing user, boolean dueForRenewal, boolean seenLately) {}

    private static final Duration LONGEST_UNREMEMBERED = Duration.ofHours(24);

    /** "Last seen" is no finer than this, so that reading stays reading. */
    private static final Duration LATELY = Duration.ofHours(1);

    private static final int LONGEST_USER_AGENT = 400;

    private final Sql sql;
    private final Clock clock;
    private final Duration duration;
    private final Event<AccessEnded> endings;

    LoginSessions(Sql sql, Clock clock, Configuration configuration, Event<AccessEnded> endings) {
        this.sql = sql;
        this.clock = clock;
        this.duration = configuration.sessionDuration();
        this.endings = endings;
    }

    /** Answers the token for the cookie. */
    @Writes
    public String begin(String userId, boolean remembered, @Nullable String userAgent) {
        String token = Tokens.random();
        Instant now = clock.instant();
        sql.update(
                """
                insert into login_sessions
                    (token_hash, id, user_id, user_agent, remembered, expires_at, last_seen_at, created_at)
                values (?, ?, ?, substr(?, 1, ?), ?, ?, ?, ?)""",
                Tokens.digest(token),
                UUID.randomUUID().toString(),
                userId,
                userAgent,
                LONGEST_USER_AGENT,
                remembered,
                now.plus(remembered ? duration : Collections.min(List.of(duration, LONGEST_UNREMEMBERED))),
                now,
                now);
        return token;
    }

    @Transactional
    Optional<Login> find(String token) {
        Instant now = clock.instant();
        return sql.first(
                "select " + Standing.COLUMNS + """
                , s.remembered and s.expires_at <= ? as due, s.last_seen_at > ? as seen
                from login_sessions s join users u on u.id = s.user_id
                where s.token_hash = ? and s.expires_at > ? and u.deactivated_at is null""",
                row -> new Login(Standing.of(row), row.flag("due"), row.flag("seen")),
                now.plus(duration.dividedBy(2)),
                now.minus(LATELY),
                Tokens.digest(token),
                now);
    }

    @Transactional
    List<Device> of(String userId, String currentToken) {
        return sql.list(
                """
                select *, token_hash = ? as is_current from login_sessions where user_id = ? and expires_at > ?
                order by is_current desc, last_seen_at desc""",
                row -> new Device(
                        row.text("id"),
                        row.textOrNull("user_agent"),
                        row.instant("created_at"),
                        row.instant("last_seen_at"),
                        row.flag("is_current")),
                Tokens.digest(currentToken),
                userId,
                clock.instant());
    }

    @Writes
    void noteUse(String token, boolean renew) {
        Instant now = clock.instant();
        sql.update(
                "update login_sessions set last_seen_at = ?, expires_at = coalesce(?, expires_at) where token_hash = ?",
                now,
                renew ? now.plus(duration) : null,
                Tokens.digest(token));
    }

    @Writes
    void end(String userId, String token) {
        endWhere(userId, "token_hash = ?", Tokens.digest(token));
    }

    /** Answers whether the user had such a login. */
    @Writes
    boolean endDevice(String userId, String id) {
        return endWhere(userId, "id = ?", id) > 0;
    }

    @Writes
    void endOthers(String userId, String keptToken) {
        endWhere(userId, "token_hash <> ?", Tokens.digest(keptToken));
    }

    @Writes
    public void endAll(String userId) {
        endOthers(userId, "");
    }

    void endWithAccount(@Observes UserDeactivated event) {
        endAll(event.userId());
    }

    @Writes
    @Scheduled(every = "1h", delayed = "1m")
    void sweep() {
        sql.update("delete from login_sessions where expires_at <= ?", clock.instant());
    }

    private int endWhere(String userId, String condition, String value) {
        endings.fire(new AccessEnded(userId));
        return sql.update("delete from login_sessions where user_id = ? and " + condition, userId, value);
    }
}
