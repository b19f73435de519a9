package cornerstone.platform.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cornerstone.platform.disk.Disk;
import cornerstone.testing.ApiTest;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class FileStoreTest extends ApiTest {

    @Inject
    FileStore files;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) {
        Path file = folder.resolve("plan.txt");
        Disk.write(file, out -> out.write('a'));

        assertThatThrownBy(() -> Disk.write(file, out -> {
                    out.write('b');
                    throw new IOException("The disk is full");
                }))
                .hasMessageContaining("The disk is full");

        assertThat(file).hasContent("a");
        assertThat(folder.toFile().list()).containsExactly("plan.txt");
    }

    @Test
    void aFileGoesWhenItsRowIsRolledBack(@TempDir Path folder) {
        Path file = folder.resolve("plan.txt");

        QuarkusTransaction.begin();
        files.create(file, () -> {
            Disk.write(file, out -> out.write('a'));
            return file;
        });
        QuarkusTransaction.rollback();

        assertThat(file).doesNotExist();
    }
}
