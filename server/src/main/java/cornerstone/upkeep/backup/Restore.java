package cornerstone.upkeep.backup;

import cornerstone.account.audit.AuditAction;
import cornerstone.platform.Timestamps;
import cornerstone.platform.config.CannotStartException;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.disk.DataFolder;
import cornerstone.platform.disk.Disk;
import cornerstone.platform.store.DatabaseFiles;
import cornerstone.upkeep.archive.ArchiveException;
import cornerstone.upkeep.archive.ArchiveName;
import cornerstone.upkeep.archive.Meter;
import cornerstone.upkeep.archive.UnpackedArchive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the data folder's contents in three steps, each of which ends by renaming one folder, so that a start after
 * a kill knows where to go on. Until the first has ended nothing is changed; from then on the restore is finished.
 * Only contents move, since the data folder itself may be a mount point.
 */
public final class Restore {
    private static final String ASIDE = "before-restore-";

    private final Configuration configuration;
    private final Path work;

    /** The checked archive, in a folder that is named like the one for what it will replace. */
    private final Path ready;

    /** The same, once what it replaces has been set aside. */
    private final Path placing;

    public Restore(Configuration configuration) {
        this.configuration = configuration;
        this.work = configuration.dataFolder().resolve(DataFolder.RESTORING);
        this.ready = work.resolve("ready");
        this.placing = work.resolve("placing");
    }

    /** The first step, which may run beside the server. */
    void prepare(Path archive, @Nullable String actorId, Instant now, Meter meter) {
        String name = archive.getFileName().toString();
        Disk.remove(work);
        try {
            UnpackedArchive unpacked = UnpackedArchive.of(
                    archive,
                    name,
                    work.resolve("unpacking"),
                    configuration.backup().passphrase(),
                    meter);
            if (Files.exists(unpacked.folder().resolve(DataFolder.KEY))) {
                Disk.makePrivate(unpacked.folder().resolve(DataFolder.KEY));
            }
            if (unpacked.ours()) {
                noteIn(unpacked.database(), name, actorId, now);
            }
            Disk.rename(unpacked.folder(), work.resolve("checked").resolve(unusedAsideName(now)));
            Disk.rename(work.resolve("checked"), ready);
        } catch (IOException | SQLException failure) {
            throw ArchiveException.ofStorage(failure);
        } finally {
            if (!Files.exists(ready)) {
                Disk.remove(work);
            }
        }
    }

    /** The other two, while nothing has the database open. Answers where the replaced data went, if there was a restore. */
    public Optional<Path> finishIfPrepared() {
        try {
            for (Path contents : Disk.list(ready)) {
                setAside(asideFor(contents));
                Disk.rename(ready, placing);
            }
            Optional<Path> contents = Disk.list(placing).stream().findFirst();
            if (contents.isPresent()) {
                place(contents.get());
            }
            Disk.remove(work);
            return contents.map(this::asideFor);
        } catch (IOException | UncheckedIOException failure) {
            throw new CannotStartException("A restore could not be finished: " + failure
                    + ". Nothing is lost: mend the cause and start again.");
        }
    }

    /** Logins end, since one that was signed out after the backup must not come back. */
    private static void noteIn(Path database, String name, @Nullable String actorId, Instant now) throws SQLException {
        try (Connection connection = DatabaseFiles.open(database)) {
            DatabaseFiles.execute(connection, "delete from login_sessions");
            DatabaseFiles.execute(
                    connection,
                    "insert into audit_log (at, action, actor_id, detail) values (?, ?, ?, ?)",
                    Timestamps.format(now),
                    AuditAction.BACKUP_RESTORED.name(),
                    actorId,
                    name);
        }
    }

    private void setAside(Path aside) throws IOException {
        for (Path entry : DataFolder.contentsOf(configuration.dataFolder())) {
            Disk.move(entry, aside.resolve(entry.getFileName()));
        }
    }

    private void place(Path contents) throws IOException {
        for (Path entry : DataFolder.contentsOf(contents)) {
            String name = entry.getFileName().toString();
            Disk.move(
                    entry,
                    switch (name) {
                        case UnpackedArchive.DATABASE -> configuration.database();
                        case UnpackedArchive.PHOTOS -> configuration.photoFolder();
                        default -> configuration.dataFolder().resolve(name);
                    });
        }
    }

    private String unusedAsideName(Instant now) {
        return Stream.iterate(now, moment -> moment.plusSeconds(1))
                .map(moment -> ASIDE + ArchiveName.stampOf(moment))
                .filter(name -> !Files.exists(asideFor(Path.of(name))))
                .findFirst()
                .orElseThrow();
    }

    private Path asideFor(Path contents) {
        return configuration.dataFolder().resolve(DataFolder.SET_ASIDE).resolve(contents.getFileName());
    }
}
