package cornerstone.upkeep.archive;

import cornerstone.exchange.movingin.OldFormat;
import cornerstone.platform.disk.StorageFault;
import cornerstone.platform.store.DatabaseFiles;
import cornerstone.platform.store.Migrations;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** Makes sure that the database from an archive is whole, and of a kind that this release opens. */
final class DatabaseCheck {
    private DatabaseCheck() {}

    /** Answers false for one of the TypeScript Cornerstone, and refuses all others. */
    static boolean isOurs(Path database) {
        try (Connection connection = DatabaseFiles.open(database)) {
            if (!DatabaseFiles.column(connection, "pragma integrity_check(1)").equals(List.of("ok"))) {
                throw new ArchiveException(ArchiveFault.DAMAGED);
            }
            List<String> tables =
                    DatabaseFiles.column(connection, "select name from sqlite_master where type = 'table'");
            if (tables.containsAll(List.of("flyway_schema_history", "users", "audit_log"))) {
                requireKnownFormat(connection);
                return true;
            }
            if (OldFormat.isRecognised(connection)) {
                Optional<String> obstacle = OldFormat.obstacleIn(connection);
                if (obstacle.isPresent()) {
                    throw new ArchiveException(ArchiveFault.TOO_OLD, obstacle.get());
                }
                return false;
            }
            throw new ArchiveException(ArchiveFault.FOREIGN);
        } catch (SQLException unreadable) {
            throw StorageFault.behind(unreadable).isPresent()
                    ? ArchiveException.ofStorage(unreadable)
                    : new ArchiveException(ArchiveFault.DAMAGED, unreadable);
        }
    }

    private static void requireKnownFormat(Connection connection) throws SQLException {
        String newer =
                "select version from flyway_schema_history where cast(version as integer) > " + Migrations.FORMAT;
        if (!DatabaseFiles.column(connection, newer).isEmpty()) {
            throw new ArchiveException(ArchiveFault.NEWER);
        }
    }
}
