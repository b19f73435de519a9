package cornerstone.upkeep.backup;

import cornerstone.upkeep.archive.ArchiveFault;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How well the data is backed up.
 *
 * @param configured whether BACKUP_DIR is set
 * @param lastSuccessAt when the newest archive in that folder was made
 * @param failure the last one, if no backup has succeeded since
 */
public record BackupStatus(
        boolean configured,
        boolean encrypted,
        boolean photosIncluded,
        @Nullable Integer retention,
        @Nullable Instant nextAt,
        @Nullable Instant lastSuccessAt,
        @Nullable BackupFailure failure,
        @Nullable BackupWork running) {
    public record BackupFailure(Instant at, ArchiveFault fault) {}

    public record BackupWork(BackupStep step, int percent) {}

    public enum BackupStep {
        WRITING,
        CHECKING,
        UNPACKING,
        RESTARTING
    }
}
