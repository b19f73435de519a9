package cornerstone.account.user;

import cornerstone.platform.store.Sql;
import java.util.Map;

/** A user as other records name them. */
public record UserRef(String id, String displayName, String email) {
    /** Everyone by id. A household has a handful of users, so a read fetches them all instead of joining. */
    public static Map<String, UserRef> loadAll(Sql sql) {
        return sql.byId(
                "select id, display_name, email from users",
                row -> new UserRef(row.text("id"), row.text("display_name"), row.text("email")));
    }
}
