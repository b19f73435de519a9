package cornerstone.upkeep.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.disk.DataFolder;
import cornerstone.platform.disk.Disk;
import cornerstone.platform.store.DatabaseFiles;
import cornerstone.platform.store.Migrations;
import cornerstone.testing.TestClock;
import cornerstone.upkeep.archive.ArchiveException;
import cornerstone.upkeep.archive.ArchiveFault;
import cornerstone.upkeep.archive.Meter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on a data folder of their own, whose database holds just enough to pass for ours. */
class RestoreTest {
    private static final Clock CLOCK = Clock.fixed(TestClock.START, ZoneOffset.UTC);
    private static final String ASIDE = "set-aside/before-restore-2027-01-11T090000Z";

    @TempDir
    Path home;

    private Path data;
    private final Map<String, String> variables = new HashMap<>();

    @BeforeEach
    void install() throws Exception {
        data = Files.createDirectories(home.resolve("data"));
        variables.put("DATABASE_URL", data.resolve("house #1.db").toString());
        variables.put("BACKUP_DIR", home.resolve("backups").toString());
        execute(
                "create table flyway_schema_history (version)",
                "create table users (name)",
                "create table login_sessions (id)",
                "create table audit_log (at, action, actor_id, detail)",
                "insert into users values ('then')",
                "insert into login_sessions values (1)");
        write("photos/1/kitchen.jpg", "then");
        write("set-aside/old.db", "not backed up");
    }

    @Test
    void aRestoreBringsTheDataBackAndKeepsWhatItReplaces() throws Exception {
        Path archive = backUpAndGoOn();
        assertThat(Archives.entriesOf(Files.readAllBytes(archive)))
                .containsOnlyKeys("data/cornerstone.db", "data/photos/1/kitchen.jpg");

        BackupCommands.restore(configuration(), archive.getFileName(), CLOCK);

        assertRestored();
        assertThat(column("select id from login_sessions")).isEmpty();
        assertThat(column("select action from audit_log")).containsExactly("BACKUP_RESTORED");
    }

    /** Each case is the state that a kill leaves: so many entries set aside, and then so many put in place. */
    @ParameterizedTest
    @CsvSource({"0, -1", "1, -1", "2, -1", "2, 0", "2, 1", "2, 2"})
    void aStartFinishesAnInterruptedRestore(int setAside, int placed) throws Exception {
        new Restore(configuration()).prepare(backUpAndGoOn(), null, CLOCK.instant(), new Meter());
        for (Path entry : DataFolder.contentsOf(data).subList(0, setAside)) {
            Disk.rename(entry, data.resolve(ASIDE).resolve(entry.getFileName()));
        }
        if (placed >= 0) {
            Disk.rename(data.resolve("restoring/ready"), data.resolve("restoring/placing"));
            for (Path entry : Disk.list(
                            Disk.list(data.resolve("restoring/placing")).get(0))
                    .subList(0, placed)) {
                Disk.rename(
                        entry,
                        entry.endsWith("photos")
                                ? data.resolve("photos")
                                : configuration().database());
            }
        }

        new Restore(configuration()).finishIfPrepared();

        assertRestored();
    }

    @Test
    void oneThatWasKilledWhileUnpackingIsDropped() throws Exception {
        write("restoring/unpacking/data/cornerstone.db", "half");
        assertThat(new Restore(configuration()).finishIfPrepared()).isEmpty();
        assertThat(data.resolve("restoring")).doesNotExist();
        assertThat(column("select name from users")).containsExactly("then");
    }

    @Test
    void photosOnAnotherDiskStayOnIt() throws Exception {
        Files.createSymbolicLink(data.resolve("photos"), Files.move(data.resolve("photos"), home.resolve("disk")));

        BackupCommands.restore(configuration(), backUpAndGoOn(), CLOCK);

        assertRestored();
        assertThat(home.resolve("disk/1/kitchen.jpg")).hasContent("then");
    }

    @Test
    void eachKindOfBadArchiveIsToldApartAndChangesNothing() throws Exception {
        byte[] good = Files.readAllBytes(backUpAndGoOn());
        byte[] database = Archives.entriesOf(good).get("data/cornerstone.db");
        byte[] flipped = good.clone();
        flipped[good.length - 6] ^= 1;

        assertRefused(Arrays.copyOf(good, good.length / 2), ArchiveFault.DAMAGED);
        assertRefused(Arrays.copyOf(good, good.length - 1), ArchiveFault.DAMAGED);
        assertRefused(flipped, ArchiveFault.DAMAGED);
        assertRefused(Archives.of(Map.of("data/cornerstone.db", Arrays.copyOf(database, 5000))), ArchiveFault.DAMAGED);
        assertRefused(new byte[0], ArchiveFault.FOREIGN);
        assertRefused(Archives.of(Map.of("holiday/beach.jpg", good)), ArchiveFault.FOREIGN);
        assertRefused(Archives.of(Map.of("data/cornerstone.db", new byte[0])), ArchiveFault.FOREIGN);
        for (String name : List.of("data/../../../escaped", home + "/escaped", "data/photos -> ../../..")) {
            assertRefused(
                    Archives.of(Map.of("data/cornerstone.db", database, name, new byte[0])), ArchiveFault.UNSAFE_PATH);
        }
        execute("insert into flyway_schema_history values ('" + (Migrations.FORMAT + 1) + "')");
        assertRefused(
                Archives.of(Map.of(
                        "data/cornerstone.db",
                        Files.readAllBytes(configuration().database()))),
                ArchiveFault.NEWER);
        assertThat(home.resolve("escaped")).doesNotExist();
    }

    @Test
    void gpgOpensOurArchivesAndWeOpenItsOwn() throws Exception {
        variables.put("BACKUP_PASSPHRASE", "Schlüssel zum Haus");
        Path ours = backUpAndGoOn();
        assertThat(ours.toString()).endsWith(".tar.gz.gpg");

        gpg("--output", "plain", "--decrypt", ours.toString());
        assertThat(Archives.entriesOf(Files.readAllBytes(home.resolve("plain"))))
                .containsKey("data/photos/1/kitchen.jpg");
        gpg("--output", "theirs", "--symmetric", "plain");

        byte[] bytes = Files.readAllBytes(ours);
        assertRefused(Arrays.copyOf(bytes, bytes.length - 3), ArchiveFault.DAMAGED);
        for (String wrong : List.of("", "another")) {
            variables.put("BACKUP_PASSPHRASE", wrong);
            assertRefused(bytes, ArchiveFault.PASSPHRASE);
        }
        variables.put("BACKUP_PASSPHRASE", "Schlüssel zum Haus");
        BackupCommands.restore(configuration(), home.resolve("theirs"), CLOCK);
        assertRestored();
    }

    private Path backUpAndGoOn() throws Exception {
        BackupCommands.backUp(configuration(), null, CLOCK);
        execute("update users set name = 'now'");
        write("photos/2/new.jpg", "now");
        return Disk.list(home.resolve("backups")).get(0);
    }

    private void assertRestored() throws SQLException {
        assertThat(column("select name from users")).containsExactly("then");
        assertThat(data.resolve("photos/1/kitchen.jpg")).hasContent("then");
        assertThat(data.resolve("photos/2")).doesNotExist();
        assertThat(data.resolve("restoring")).doesNotExist();
        assertThat(data.resolve(ASIDE + "/photos/2/new.jpg")).hasContent("now");
        try (Connection replaced = DatabaseFiles.open(data.resolve(ASIDE + "/house #1.db"))) {
            assertThat(DatabaseFiles.column(replaced, "select name from users")).containsExactly("now");
        }
    }

    private void assertRefused(byte[] archive, ArchiveFault fault) throws Exception {
        Path file = Files.write(home.resolve("offered"), archive);
        assertThatThrownBy(() -> BackupCommands.restore(configuration(), file, CLOCK))
                .isInstanceOfSatisfying(
                        ArchiveException.class,
                        refusal -> assertThat(refusal.fault()).isEqualTo(fault));
        assertThat(new Restore(configuration()).finishIfPrepared()).isEmpty();
        assertThat(column("select name from users")).containsExactly("now");
    }

    private void gpg(String... arguments) throws Exception {
        Files.writeString(home.resolve("passphrase"), variables.get("BACKUP_PASSPHRASE"));
        List<String> command = new ArrayList<>(List.of(
                "gpg",
                "--homedir",
                home.toString(),
                "--batch",
                "--no-symkey-cache",
                "--pinentry-mode",
                "loopback",
                "--passphrase-file",
                "passphrase"));
        command.addAll(List.of(arguments));
        Process gpg = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(gpg.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(gpg.waitFor()).as(said).isZero();
    }

    private Configuration configuration() {
        return Configuration.read(variables::get);
    }

    private void write(String name, String text) {
        Disk.write(data.resolve(name), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    private void execute(String... commands) throws SQLException {
        try (Connection connection = DatabaseFiles.open(configuration().database())) {
            for (String command : commands) {
                DatabaseFiles.execute(connection, command);
            }
        }
    }

    private List<String> column(String query) throws SQLException {
        try (Connection connection = DatabaseFiles.open(configuration().database())) {
            return DatabaseFiles.column(connection, query);
        }
    }
}
