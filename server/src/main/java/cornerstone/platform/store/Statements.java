package cornerstone.platform.store;

import io.agroal.api.AgroalPoolInterceptor;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sqlite.SQLiteConnection;

/**
 * Keeps each connection's prepared statements for their next use. The driver has no such cache, and SQLite takes longer
 * to compile a small statement, with all its triggers, than to run it.
 */
@Singleton
public class Statements implements AgroalPoolInterceptor {
    private static final int MOST_PER_CONNECTION = 64;

    /** Those not in use, by their SQL, the longest unused first. Only the thread that holds a connection sees its map. */
    private final Map<Connection, Map<String, PreparedStatement>> idle = new ConcurrentHashMap<>();

    /** A statement is taken out while it runs, so that the same query may run inside itself. */
    int run(Connection pooled, String sql, Sql.Work work) throws SQLException {
        // The pool would close what is prepared through its wrapper.
        Connection connection = pooled.unwrap(SQLiteConnection.class);
        Map<String, PreparedStatement> kept = idle.computeIfAbsent(connection, unknown -> new LinkedHashMap<>());
        PreparedStatement known = kept.remove(sql);
        PreparedStatement statement = known == null ? connection.prepareStatement(sql) : known;
        PreparedStatement spare = statement;
        try {
            int result = work.on(statement);
            statement.clearParameters();
            spare = kept.put(sql, statement);
            if (kept.size() > MOST_PER_CONNECTION) {
                spare = kept.remove(kept.keySet().iterator().next());
            }
            return result;
        } finally {
            if (spare != null) {
                spare.close();
            }
        }
    }

    /** Closing a connection closes its statements. */
    @Override
    public void onConnectionDestroy(Connection connection) {
        try {
            idle.remove(connection.unwrap(SQLiteConnection.class));
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
