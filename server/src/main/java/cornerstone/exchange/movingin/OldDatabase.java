package cornerstone.exchange.movingin;

import cornerstone.platform.disk.DataFolder;
import cornerstone.platform.disk.Disk;
import cornerstone.platform.store.DatabaseFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A throwaway copy of a database with its log. Merely opening the original could change it. */
final class OldDatabase implements AutoCloseable {
    private final Path folder;
    private final Connection connection;

    private OldDatabase(Path folder, Connection connection) {
        this.folder = folder;
        this.connection = connection;
    }

    static OldDatabase copyOf(Path original, Path dataFolder) throws IOException, SQLException {
        Path folder = DataFolder.newScratchIn(dataFolder);
        try {
            Files.createDirectories(folder);
            for (Path part : DatabaseFiles.partsOf(original)) {
                if (Files.exists(part)) {
                    // Not Files.copy of the path, which would hand on a read-only mode.
                    Disk.copy(part, folder.resolve(part.getFileName()));
                }
            }
            return new OldDatabase(folder, DatabaseFiles.open(folder.resolve(original.getFileName())));
        } catch (SQLException | RuntimeException failure) {
            Disk.remove(folder);
            throw failure;
        }
    }

    Connection connection() {
        return connection;
    }

    /** In the order of their making. A table that this version lacks has none. */
    void forEach(String table, Consumer<OldRow> action) {
        try (Statement statement = connection.createStatement()) {
            if (DatabaseFiles.column(connection, "select name from sqlite_master where name = ?", table)
                    .isEmpty()) {
                return;
            }
            try (ResultSet rows = statement.executeQuery("select * from " + table + " order by rowid")) {
                ResultSetMetaData columns = rows.getMetaData();
                while (rows.next()) {
                    Map<String, @Nullable Object> values = new HashMap<>();
                    for (int column = 1; column <= columns.getColumnCount(); column++) {
                        values.put(columns.getColumnName(column), rows.getObject(column));
                    }
                    action.accept(new OldRow(values));
                }
            }
        } catch (SQLException failure) {
            throw new IllegalStateException("The table " + table + " cannot be read: " + failure.getMessage(), failure);
        }
    }

    List<OldRow> rows(String table) {
        List<OldRow> rows = new ArrayList<>();
        forEach(table, rows::add);
        return rows;
    }

    @Override
    public void close() throws SQLException {
        connection.close();
        Disk.remove(folder);
    }
}
