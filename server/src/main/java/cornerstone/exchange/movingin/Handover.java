package cornerstone.exchange.movingin;

import cornerstone.platform.config.CannotStartException;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.disk.Disk;
import cornerstone.platform.store.DatabaseFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.sqlite.SQLiteErrorCode;

/**
 * Clears the way for our database before the server starts. A marker file names the folder for the original and tells
 * by its own name how far the move has come, so that a start after a kill knows where to go on.
 */
public final class Handover {
    /** What the schema writes into the header of our database file. */
    private static final int APPLICATION_ID = 0x43524E53;

    private static final int APPLICATION_ID_AT = 68;

    private final Configuration configuration;
    private final Path settingAside;
    private final Path converting;

    public Handover(Configuration configuration) {
        this.configuration = configuration;
        this.settingAside = configuration.dataFolder().resolve("moving-in.setting-aside");
        this.converting = configuration.dataFolder().resolve("moving-in.converting");
    }

    /** Does nothing unless the data folder is the TypeScript Cornerstone's. */
    public void prepare(Instant now) {
        try {
            if (!Files.exists(settingAside) && findsOldDatabase()) {
                String name = "typescript-"
                        + now.truncatedTo(ChronoUnit.MILLIS).toString().replace(":", "");
                Disk.write(settingAside, out -> out.write(name.getBytes(StandardCharsets.UTF_8)));
            }
            if (Files.exists(settingAside)) {
                setAside(namedIn(settingAside));
                Disk.rename(settingAside, converting);
            }
        } catch (IOException | UncheckedIOException | SQLException failure) {
            throw new CannotStartException(
                    "The data in " + configuration.dataFolder() + " cannot be taken over: " + failure
                            + ". Nothing is lost. See that the disk has room, and that all files belong to the user who runs Cornerstone.");
        }
    }

    /** For a command that would open the database, which must not touch an original. */
    public void requireNoneAhead() {
        try {
            if (Files.exists(settingAside) || Files.exists(converting) || findsOldDatabase()) {
                throw new CannotStartException(
                        "This data is still the TypeScript Cornerstone's. Start the server once, which converts it.");
            }
        } catch (IOException | SQLException failure) {
            throw new CannotStartException("The database cannot be read: " + failure);
        }
    }

    /** The original that waits to be converted. */
    Optional<Original> waiting() throws IOException {
        return Files.exists(converting) ? Optional.of(namedIn(converting)) : Optional.empty();
    }

    void finish() throws IOException {
        Files.delete(converting);
    }

    private boolean findsOldDatabase() throws IOException, SQLException {
        Path database = configuration.database();
        if (!Files.exists(database) || hasOurHeader(database)) {
            return false;
        }
        try (OldDatabase old = OldDatabase.copyOf(database, configuration.dataFolder())) {
            if (!OldFormat.isRecognised(old.connection())) {
                return false;
            }
            Optional<String> obstacle = OldFormat.obstacleIn(old.connection());
            if (obstacle.isPresent()) {
                throw refusal(obstacle.get());
            }
            if (!DatabaseFiles.column(old.connection(), "pragma quick_check(1)").equals(List.of("ok"))) {
                throw refusal("It is damaged. Restore one of its backups instead.");
            }
            return true;
        } catch (SQLException failure) {
            int code = failure.getErrorCode();
            if (code == SQLiteErrorCode.SQLITE_NOTADB.code || code == SQLiteErrorCode.SQLITE_CORRUPT.code) {
                throw new CannotStartException(
                        database
                                + " is damaged or is no database, and was left untouched. Check DATABASE_URL, or restore a backup.");
            }
            throw failure;
        }
    }

    /** Spares an ordinary start the copy. */
    private static boolean hasOurHeader(Path database) throws IOException {
        try (InputStream file = Files.newInputStream(database)) {
            byte[] header = file.readNBytes(APPLICATION_ID_AT + Integer.BYTES);
            return header.length == APPLICATION_ID_AT + Integer.BYTES
                    && ByteBuffer.wrap(header).getInt(APPLICATION_ID_AT) == APPLICATION_ID;
        }
    }

    private CannotStartException refusal(String cause) {
        return new CannotStartException("The TypeScript Cornerstone's database " + configuration.database()
                + " cannot be moved in, and was left untouched. " + cause);
    }

    private void setAside(Original original) throws IOException {
        for (Path entry : Disk.list(configuration.photoFolder())) {
            if (OldPictures.fileIn(entry, "original").isPresent()
                    || Files.exists(original.photos().resolve(entry.getFileName()))) {
                Disk.move(entry, original.photos().resolve(entry.getFileName()));
            }
        }
        List<Path> parts = DatabaseFiles.partsOf(configuration.database());
        for (Path entry : Disk.list(configuration.dataFolder())) {
            // A snapshot that was left behind would get into our backups, and be taken there for the database.
            if (parts.contains(entry) || entry.getFileName().toString().startsWith("cornerstone-backup-")) {
                Disk.move(entry, original.folder().resolve(entry.getFileName()));
            }
        }
    }

    private Original namedIn(Path marker) throws IOException {
        return Original.named(Files.readString(marker).strip(), configuration);
    }
}
