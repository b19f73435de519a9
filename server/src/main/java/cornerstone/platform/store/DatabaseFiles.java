package cornerstone.platform.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** Reaches a database file without the server's pool: a snapshot, an archive's, or the real one from a command. */
public final class DatabaseFiles {
    private static final int ALL_PAGES = -1;

    private DatabaseFiles() {}

    public static Connection open(Path file) throws SQLException {
        // Not through DriverManager, which knows the driver only for the class loader that asked first.
        return JDBC.createConnection(
                "jdbc:sqlite:" + file.toUri() + "?foreign_keys=true&busy_timeout=10000&transaction_mode=IMMEDIATE",
                new Properties());
    }

    /** The file and the two that SQLite keeps beside it. */
    public static List<Path> partsOf(Path file) {
        return Stream.of("", "-wal", "-shm")
                .map(end -> file.resolveSibling(file.getFileName() + end))
                .toList();
    }

    /** Copies one moment's state in a single read, so that writers neither wait nor make it start again. */
    public static void snapshot(Path file, Path copy) throws SQLException {
        try (Connection connection = open(file)) {
            int result = connection
                    .unwrap(SQLiteConnection.class)
                    .getDatabase()
                    .backup("main", copy.toString(), null, 100, 100, ALL_PAGES);
            if (result != 0) {
                SQLiteErrorCode code = SQLiteErrorCode.getErrorCode(result);
                // This call does not tell a failed write, as at a quota, from the far rarer failed read.
                throw new SQLiteException(
                        code.toString(),
                        code == SQLiteErrorCode.SQLITE_IOERR ? SQLiteErrorCode.SQLITE_IOERR_WRITE : code);
            }
        }
    }

    /** The first column of each row. */
    public static List<String> column(Connection connection, String query, @Nullable String... arguments)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(query);
                ResultSet rows = bind(statement, arguments).executeQuery()) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    public static void execute(Connection connection, String command, @Nullable String... arguments)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(command)) {
            bind(statement, arguments).executeUpdate();
        }
    }

    private static PreparedStatement bind(PreparedStatement statement, @Nullable String[] arguments)
            throws SQLException {
        for (int i = 0; i < arguments.length; i++) {
            statement.setString(i + 1, arguments[i]);
        }
        return statement;
    }
}
