package cornerstone.platform.disk;

import cornerstone.platform.Causes;
import java.io.IOException;
import java.net.SocketException;
import java.nio.file.AccessDeniedException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sqlite.SQLiteException;

/** The failures of a disk that its owner can mend, whether SQLite or the file system reports them. */
public enum StorageFault {
    FULL("The server's disk is full or takes no more data. Make room, or check the quota and the disk, and try again."),
    NOT_WRITABLE(
            "The server may not use its data folder. Check its rights and that it is not read-only, and try again.");

    // Java passes on only the system's words. The launcher keeps them English.
    private static final Pattern NO_ROOM = Pattern.compile("No space left|[Qq]uota exceeded|File too large");
    private static final Pattern NO_RIGHT =
            Pattern.compile("Read-only file system|Permission denied|Operation not permitted");

    private final String message;

    StorageFault(String message) {
        this.message = message;
    }

    public static Optional<StorageFault> behind(Throwable failure) {
        return Causes.withSuppressed(failure).stream()
                .flatMap(cause -> of(cause).stream())
                .findFirst();
    }

    public String message() {
        return message;
    }

    private static Optional<StorageFault> of(Throwable cause) {
        if (cause instanceof SQLiteException sqlite) {
            return switch (sqlite.getResultCode()) {
                // SQLite says "full" only for a whole disk. A quota or a size limit is a failed write.
                case SQLITE_FULL, SQLITE_IOERR_WRITE, SQLITE_IOERR_SHMSIZE -> Optional.of(FULL);
                case SQLITE_READONLY, SQLITE_READONLY_DIRECTORY, SQLITE_READONLY_CANTINIT, SQLITE_PERM ->
                    Optional.of(NOT_WRITABLE);
                default -> Optional.empty();
            };
        }
        if (!(cause instanceof IOException) || cause instanceof SocketException) {
            return Optional.empty();
        }
        String words = String.valueOf(cause.getMessage());
        if (NO_ROOM.matcher(words).find()) {
            return Optional.of(FULL);
        }
        return cause instanceof AccessDeniedException || NO_RIGHT.matcher(words).find()
                ? Optional.of(NOT_WRITABLE)
                : Optional.empty();
    }
}
