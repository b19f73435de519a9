package cornerstone.exchange.movingin;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.disk.Disk;
import cornerstone.platform.store.DatabaseFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;

/** A data folder as the TypeScript Cornerstone leaves it when it is killed: all its rows are still in the log. */
record OldHouse(Path folder) {
    /** Stands in the scripts for the columns that most tables share, with both spellings of a timestamp. */
    private static final String STAMPS =
            "created_by default 'owner', created_at default '2026-03-09 14:05:00', updated_at default '2026-03-10T08:00:00.250Z'";

    static String newest(String rows) throws IOException {
        return script("newest.sql") + rows;
    }

    Path database() {
        return folder.resolve("cornerstone.db");
    }

    Path log() {
        return folder.resolve("cornerstone.db-wal");
    }

    Configuration configuration() {
        return Configuration.read(Map.of("DATABASE_URL", database().toString())::get);
    }

    void write(String rows) throws IOException, SQLException {
        Path live = Files.createDirectories(folder.resolve("live")).resolve("live.db");
        try (Connection connection = DatabaseFiles.open(live);
                Statement statement = connection.createStatement()) {
            statement.execute("pragma journal_mode = wal");
            statement.executeUpdate("begin;" + (script("oldest.sql") + rows).replace("STAMPS", STAMPS) + ";commit");
            Files.copy(live, database());
            Files.copy(live.resolveSibling("live.db-wal"), log());
        }
        Disk.remove(live.getParent());
    }

    void photo(String path, byte[] content) {
        Disk.write(folder.resolve("photos").resolve(path), out -> out.write(content));
    }

    private static String script(String name) throws IOException {
        try (InputStream file = OldHouse.class.getResourceAsStream("/moving-in/" + name)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
