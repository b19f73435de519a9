package cornerstone.account.retry;

import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class AnsweredRequests {
    record Key(String userId, String route, String text) {}

    record Answered(@Nullable Integer status, @Nullable String body) {}

    private static final Duration KEPT = Duration.ofDays(30);
    private static final String WHERE = " where user_id = ? and route = ? and key = ?";

    private final Sql sql;
    private final Clock clock;

    AnsweredRequests(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    @Transactional
    Optional<Answered> find(Key key) {
        return sql.first(
                "select status, body from answered_requests" + WHERE + " and created_at > ?",
                row -> new Answered(row.integerOrNull("status"), row.textOrNull("body")),
                key.userId,
                key.route,
                key.text,
                clock.instant().minus(KEPT));
    }

    /** Answers false if another request has the key. */
    @Writes
    boolean claim(Key key) {
        sql.update(
                "delete from answered_requests where created_at <= ?",
                clock.instant().minus(KEPT));
        return sql.update(
                        "insert or ignore into answered_requests (user_id, route, key, created_at) values (?, ?, ?, ?)",
                        key.userId,
                        key.route,
                        key.text,
                        clock.instant())
                == 1;
    }

    @Writes
    void keep(Key key, int status, @Nullable String body) {
        sql.update(
                "update answered_requests set status = ?, body = ?" + WHERE,
                status,
                body,
                key.userId,
                key.route,
                key.text);
    }

    @Writes
    void release(Key key) {
        sql.update("delete from answered_requests" + WHERE, key.userId, key.route, key.text);
    }
}
