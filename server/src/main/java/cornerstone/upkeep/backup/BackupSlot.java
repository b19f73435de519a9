package cornerstone.upkeep.backup;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.upkeep.archive.Meter;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets one backup, upload or restore run at a time, and tells how far it is. */
@Singleton
class BackupSlot {
    private final AtomicReference<@Nullable Supplier<BackupStatus.BackupWork>> running = new AtomicReference<>();

    void take(Supplier<BackupStatus.BackupWork> progress) {
        if (!running.compareAndSet(null, progress)) {
            throw new ApiException(
                    ErrorCode.BACKUP_IN_PROGRESS, "A backup or a restore is running. Wait until it has ended.");
        }
    }

    void free() {
        running.set(null);
    }

    BackupStatus.@Nullable BackupWork progress() {
        Supplier<BackupStatus.BackupWork> progress = running.get();
        return progress == null ? null : progress.get();
    }

    static BackupStatus.BackupWork at(BackupStatus.BackupStep step, Meter meter) {
        return new BackupStatus.BackupWork(step, (int) (meter.share() * 100));
    }
}
