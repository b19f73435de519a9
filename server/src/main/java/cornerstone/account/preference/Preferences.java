package cornerstone.account.preference;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;

@ApplicationScoped
class Preferences {
    private final Sql sql;
    private final CurrentUser currentUser;
    private final Clock clock;

    Preferences(Sql sql, CurrentUser currentUser, Clock clock) {
        this.sql = sql;
        this.currentUser = currentUser;
        this.clock = clock;
    }

    @Transactional
    List<Preference> mine() {
        return sql.list(
                "select * from preferences where user_id = ? order by key",
                row -> new Preference(row.text("key"), row.text("value"), row.instant("updated_at")),
                currentUser.id());
    }

    @Writes
    Preference set(String key, String value) {
        Instant now = clock.instant();
        sql.update(
                "replace into preferences (user_id, key, value, updated_at) values (?, ?, ?, ?)",
                currentUser.id(),
                key,
                value,
                now);
        return new Preference(key, value, now);
    }

    @Writes
    void remove(String key) {
        if (sql.update("delete from preferences where user_id = ? and key = ?", currentUser.id(), key) == 0) {
            throw ApiException.notFound("preference");
        }
    }
}
