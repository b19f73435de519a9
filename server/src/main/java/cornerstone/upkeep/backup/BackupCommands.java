package cornerstone.upkeep.backup;

import cornerstone.platform.config.CannotStartException;
import cornerstone.platform.config.Configuration;
import cornerstone.upkeep.archive.Meter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** The commands {@code backup} and {@code restore}, which need no server. Each answers what to tell the owner. */
public final class BackupCommands {
    private BackupCommands() {}

    public static String backUp(Configuration configuration, @Nullable Path named, Clock clock) {
        if (!Files.isRegularFile(configuration.database())) {
            throw new CannotStartException(
                    "There is no database at " + configuration.database() + ". Set DATABASE_URL as for the server.");
        }
        Path place = named == null
                ? configuration.backup().folder()
                : named.toAbsolutePath().normalize();
        if (place == null || place.startsWith(configuration.dataFolder())) {
            throw new CannotStartException(
                    "Name a folder outside the data folder, or set BACKUP_DIR: cornerstone backup FOLDER");
        }
        BackupFolder folder = new BackupFolder(place, configuration);
        Backup made = folder.create(clock.instant(), new Meter(), new Meter());
        if (named == null) {
            folder.pruneAfter(made);
        }
        return "Written and checked: " + place.resolve(made.filename());
    }

    /** The archive is a path, or the name of one in BACKUP_DIR. */
    public static String restore(Configuration configuration, Path archive, Clock clock) {
        Path folder = configuration.backup().folder();
        Path file = Files.exists(archive) || folder == null ? archive : folder.resolve(archive);
        if (!Files.isRegularFile(file)) {
            throw new CannotStartException("There is no file " + archive + ".");
        }
        Restore restore = new Restore(configuration);
        restore.prepare(file, null, clock.instant(), new Meter());
        Path aside = restore.finishIfPrepared().orElseThrow();
        return "Restored. Start the server and sign in."
                + (Files.exists(aside) ? "\nWhat was there before is in " + aside : "");
    }
}
