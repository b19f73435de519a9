package cornerstone.exchange.movingin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cornerstone.platform.config.CannotStartException;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.disk.Disk;
import cornerstone.upkeep.archive.ArchiveException;
import cornerstone.upkeep.archive.Meter;
import cornerstone.upkeep.archive.UnpackedArchive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandoverTest {
    private static final Instant NOW = Instant.parse("2027-01-11T09:00:00Z");
    private static final String NAME = "typescript-2027-01-11T090000Z";

    @TempDir
    Path folder;

    private OldHouse house;

    @BeforeEach
    void chooseFolder() {
        house = new OldHouse(folder.resolve("data"));
    }

    @Test
    void theOriginalIsSetAsideByteForByte() throws Exception {
        house.write("");
        house.photo("p/original.jpg", new byte[] {1, 2});
        Files.writeString(house.folder().resolve("cornerstone-backup-2026.db"), "left behind");
        byte[] database = Files.readAllBytes(house.database());
        byte[] log = Files.readAllBytes(house.log());

        Original original = prepare(house.configuration()).orElseThrow();

        assertThat(original.folder()).isEqualTo(house.folder().resolve("set-aside/" + NAME));
        assertThat(original.database()).hasBinaryContent(database);
        assertThat(original.folder().resolve("cornerstone.db-wal")).hasBinaryContent(log);
        assertThat(original.folder().resolve("photos/p/original.jpg")).hasBinaryContent(new byte[] {1, 2});
        assertThat(original.folder().resolve("cornerstone-backup-2026.db")).exists();
        assertThat(house.database()).doesNotExist();
        assertThat(house.log()).doesNotExist();
    }

    @Test
    void aStartAfterAKillFinishesSettingAside() throws Exception {
        house.write("");
        Path aside = house.folder().resolve("set-aside/earlier");
        Files.writeString(house.folder().resolve("moving-in.setting-aside"), "earlier");
        Disk.move(house.database(), aside.resolve("cornerstone.db"));

        assertThat(prepare(house.configuration()).orElseThrow().folder()).isEqualTo(aside);
        assertThat(aside.resolve("cornerstone.db-wal")).exists();
        assertThat(prepare(house.configuration()).orElseThrow().folder()).isEqualTo(aside);
    }

    @Test
    void photosKeptElsewhereStayOnTheirDiskAndOtherFilesInPlace() throws Exception {
        house.write("");
        OldHouse elsewhere = new OldHouse(folder);
        elsewhere.photo("p/original.png", new byte[] {1});
        elsewhere.photo("holiday/beach.png", new byte[] {2});
        Path photos = folder.resolve("photos");

        prepare(Configuration.read(
                Map.of("DATABASE_URL", house.database().toString(), "PHOTO_STORAGE_PATH", photos.toString())::get));

        assertThat(photos.resolve("set-aside/" + NAME + "/p/original.png")).exists();
        assertThat(photos.resolve("holiday/beach.png")).exists();
    }

    @Test
    void anotherDatabaseIsLeftAlone() throws Exception {
        house.write("drop table _migrations");
        assertThat(prepare(house.configuration())).isEmpty();
        assertThat(house.log()).exists();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            delete from _migrations where name > "0002"      | a release before 2.2
            alter table invoices drop due_date               | It lacks the column invoices.due_date.
            drop table milestone_work_items                  | It lacks the table milestone_work_items.
            insert into _migrations values ('0032_invoice_deposits.sql', 0) | It lacks the table invoice_deposits.
            """)
    void whatCannotMoveInIsRefusedUntouchedAsAFolderAndAsAnArchive(String change, String cause) throws Exception {
        house.write(change.replace('"', '\''));
        byte[] log = Files.readAllBytes(house.log());

        assertThatThrownBy(() -> prepare(house.configuration()))
                .isInstanceOf(CannotStartException.class)
                .hasMessageContaining(cause);
        assertThat(house.log()).hasBinaryContent(log);
        assertThat(house.folder().resolve("set-aside")).doesNotExist();

        Path archive = archive();
        assertThatThrownBy(() -> UnpackedArchive.check(archive, "old.tar.gz", house.configuration(), new Meter()))
                .isInstanceOf(ArchiveException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFileThatIsNoDatabaseIsNamed() throws Exception {
        Disk.write(house.database(), out -> out.write("no database".repeat(100).getBytes(StandardCharsets.UTF_8)));
        assertThatThrownBy(() -> prepare(house.configuration()))
                .hasMessageContaining("cornerstone.db is damaged or is no database");
    }

    private static Optional<Original> prepare(Configuration configuration) throws IOException {
        Handover handover = new Handover(configuration);
        handover.prepare(NOW);
        return handover.waiting();
    }

    private Path archive() throws IOException {
        Path archive = folder.resolve("old.tar.gz");
        try (TarArchiveOutputStream tar =
                new TarArchiveOutputStream(new GZIPOutputStream(Files.newOutputStream(archive)))) {
            for (Path file : List.of(house.database(), house.log())) {
                tar.putArchiveEntry(new TarArchiveEntry(file, "data/" + file.getFileName()));
                Files.copy(file, tar);
                tar.closeArchiveEntry();
            }
        }
        return archive;
    }
}
