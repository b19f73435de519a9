package cornerstone.platform.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cornerstone.platform.config.CannotStartException;
import cornerstone.platform.disk.Disk;
import cornerstone.testing.TestClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrationsTest {
    @TempDir
    Path folder;

    @Test
    void theDatabaseIsCopiedBeforeItIsUpgraded() throws IOException {
        Files.writeString(folder.resolve("V1__first.sql"), "create table rooms (name text);");
        migrate();
        assertThat(folder.resolve("set-aside")).doesNotExist();

        Files.writeString(folder.resolve("V2__second.sql"), "drop table rooms;");
        migrate();
        assertThat(flyway("house.db").info().current().getVersion()).hasToString("2");
        assertThat(flyway("set-aside/before-migration-2027-01-11T090000.000Z.db")
                        .info()
                        .current()
                        .getVersion())
                .hasToString("1");
    }

    @Test
    void aNewerDatabaseIsRefusedUntouched() throws IOException {
        Files.writeString(folder.resolve("V1__first.sql"), "create table rooms (name text);");
        Files.writeString(folder.resolve("V2__second.sql"), "drop table rooms;");
        migrate();
        byte[] before = Files.readAllBytes(folder.resolve("house.db"));

        Files.delete(folder.resolve("V2__second.sql"));
        assertThatThrownBy(this::migrate)
                .isInstanceOf(CannotStartException.class)
                .hasMessageContaining("newer");
        assertThat(folder.resolve("house.db")).hasBinaryContent(before);
    }

    @Test
    void theFormatIsThatOfTheLastMigration() throws IOException {
        assertThat(Disk.list(Path.of("src/main/resources/db/migration"))).hasSize(Migrations.FORMAT);
    }

    private void migrate() {
        Migrations.migrate(flyway("house.db"), folder.resolve("set-aside"), TestClock.START);
    }

    private Flyway flyway(String file) {
        return Flyway.configure()
                .dataSource("jdbc:sqlite:" + folder.resolve(file), null, null)
                .locations("filesystem:" + folder)
                .load();
    }
}
