package cornerstone.platform.disk;

import io.quarkus.logging.Log;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** Changes to files that outlast a power cut. */
public final class Disk {
    /** Writes a file's content. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static final String PARTIAL = ".partial";

    private Disk() {}

    /** Afterwards the file is whole and synced. After a failure it is as it was. */
    public static void write(Path file, Content content) {
        Path folder = Objects.requireNonNull(file.getParent());
        Path partial = folder.resolve(UUID.randomUUID() + PARTIAL);
        try {
            createDurably(folder);
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                // A writer may close its stream, which must not close the channel before it is synced.
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel)) {
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                };
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            sync(folder);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            remove(partial);
        }
    }

    public static void copy(Path from, Path to) {
        write(to, out -> Files.copy(from, out));
    }

    /** Closes a file to the other users of this machine, where the file system can. */
    public static void makePrivate(Path file) {
        try {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        } catch (IOException | UnsupportedOperationException unsupported) {
            Log.warnf("%s could not be closed to other users of this machine", file);
        }
    }

    /** A second name for a file that nobody changes, or a copy where the file system has no hard links. */
    public static void link(Path from, Path to) {
        Path folder = Objects.requireNonNull(to.getParent());
        try {
            createDurably(folder);
            Files.deleteIfExists(to);
            Files.createLink(to, from.toRealPath());
            sync(folder);
        } catch (IOException | UnsupportedOperationException noLinks) {
            copy(from, to);
        }
    }

    /** Within one file system, and so in one step. */
    public static void rename(Path from, Path to) throws IOException {
        Path folder = Objects.requireNonNull(to.getParent());
        createDurably(folder);
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        sync(folder);
        sync(Objects.requireNonNull(from.getParent()));
    }

    /**
     * Moves a file or a folder, also to another disk or into a folder that exists. A folder that is a mount point or a
     * link stays, empty. Repeating an interrupted move finishes it.
     */
    public static void move(Path from, Path to) throws IOException {
        boolean isFolder = Files.isDirectory(from);
        if (!(isFolder && (Files.exists(to) || Files.isSymbolicLink(from))) && tryRename(from, to)) {
            return;
        }
        if (isFolder) {
            for (Path child : list(from)) {
                move(child, to.resolve(child.getFileName()));
            }
        } else {
            copy(from, to);
            Files.delete(from);
        }
    }

    /** What a folder holds, by name; nothing if there is no such folder. */
    public static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        } catch (NoSuchFileException none) {
            return List.of();
        }
    }

    /** Removes a file or a whole folder, if it is there. A failure is only logged. */
    public static void remove(Path path) {
        if (!Files.exists(path)) {
            return;
        }
        try (Stream<Path> tree = Files.walk(path)) {
            for (Path each : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(each);
            }
        } catch (IOException | UncheckedIOException failure) {
            Log.warnf(failure, "%s could not be removed", path);
        }
    }

    private static boolean tryRename(Path from, Path to) {
        try {
            rename(from, to);
            return true;
        } catch (IOException acrossMounts) {
            return false;
        }
    }

    private static void createDurably(Path folder) throws IOException {
        Path parent = folder.getParent();
        if (parent != null && !Files.isDirectory(folder)) {
            createDurably(parent);
            Files.createDirectories(folder);
            sync(parent);
        }
    }

    public static void sync(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException unsupported) {
            Log.debugf(unsupported, "%s cannot be synced, as on some network file systems", folder);
        }
    }
}
