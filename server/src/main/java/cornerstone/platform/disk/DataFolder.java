package cornerstone.platform.disk;

import cornerstone.platform.config.CannotStartException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The entries of the data folder that need a treatment of their own. */
public final class DataFolder {
    /** What a restore, a migration or moving in replaced. */
    public static final String SET_ASIDE = "set-aside";

    /** Files of running requests. It is cleared at each start. */
    public static final String SCRATCH = "scratch";

    /** An unpacked archive on its way in. */
    public static final String RESTORING = "restoring";

    /** Not to be read by other users of this machine. */
    public static final String KEY = "secret.key";

    private static final String LOCK = "cornerstone.lock";

    /** Held until the process ends, which frees the lock however it ends. */
    private static @Nullable FileLock lock;

    private DataFolder() {}

    /** The entries that a backup holds and a restore replaces. */
    public static List<Path> contentsOf(Path folder) throws IOException {
        Set<String> others = Set.of(SET_ASIDE, SCRATCH, RESTORING, LOCK, "lost+found");
        return Disk.list(folder).stream()
                .filter(entry -> !others.contains(entry.getFileName().toString()))
                .toList();
    }

    /** An unused name in the scratch folder. Nothing is created. */
    public static Path newScratchIn(Path folder) {
        return folder.resolve(SCRATCH).resolve(UUID.randomUUID().toString());
    }

    /** Makes this process the only one to change the folder. */
    public static synchronized void claim(Path folder) {
        try {
            if (lock == null) {
                lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                        .tryLock();
            }
        } catch (OverlappingFileLockException liveReload) {
            return;
        } catch (IOException failure) {
            throw new CannotStartException("The data folder " + folder + " cannot be locked: " + failure);
        }
        if (lock == null) {
            throw new CannotStartException("Another Cornerstone is running on the data folder " + folder
                    + ". Stop it first, or set DATABASE_URL to another place.");
        }
    }
}
