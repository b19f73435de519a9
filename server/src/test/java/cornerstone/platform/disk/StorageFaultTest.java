package cornerstone.platform.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cornerstone.platform.store.DatabaseFiles;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StorageFaultTest {
    @Test
    void aFullDatabaseIsFoundBehindAFailedCommit(@TempDir Path folder) throws SQLException {
        try (Connection connection = DatabaseFiles.open(folder.resolve("small.db"))) {
            DatabaseFiles.column(connection, "pragma max_page_count = 1");

            assertThatThrownBy(() -> DatabaseFiles.execute(connection, "create table notes (text)"))
                    .satisfies(full -> {
                        Exception commit = new Exception("Could not commit transaction");
                        commit.addSuppressed(new Exception(full));
                        assertThat(StorageFault.behind(new RuntimeException(commit)))
                                .contains(StorageFault.FULL);
                    });
        }
    }

    @Test
    void aReadOnlyDatabaseIsNotWritable(@TempDir Path folder) throws SQLException {
        try (Connection connection = DatabaseFiles.open(folder.resolve("locked.db"))) {
            DatabaseFiles.execute(connection, "pragma query_only = true");

            assertThatThrownBy(() -> DatabaseFiles.execute(connection, "create table notes (text)"))
                    .satisfies(
                            refused -> assertThat(StorageFault.behind(refused)).contains(StorageFault.NOT_WRITABLE));
        }
    }

    @Test
    void theFileSystemsWordsAreToldApart() {
        assertThat(StorageFault.behind(new IOException("No space left on device")))
                .contains(StorageFault.FULL);
        assertThat(StorageFault.behind(new IOException("Disk quota exceeded"))).contains(StorageFault.FULL);
        assertThat(StorageFault.behind(new AccessDeniedException("/data"))).contains(StorageFault.NOT_WRITABLE);
        assertThat(StorageFault.behind(new FileSystemException("/data", null, "Read-only file system")))
                .contains(StorageFault.NOT_WRITABLE);
    }

    @Test
    void theSameWordsFromElsewhereAreNoFaultOfTheDisk() {
        assertThat(StorageFault.behind(new BindException("Permission denied"))).isEmpty();
        assertThat(StorageFault.behind(new IllegalArgumentException("No space left in the attic")))
                .isEmpty();
    }
}
