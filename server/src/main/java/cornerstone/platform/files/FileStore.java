package cornerstone.platform.files;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.store.ChangeEnding;
import cornerstone.platform.store.Sql;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.transaction.Status;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The files that belong to rows. A file is on the disk before its row is committed, and leaves after the row has, so
 * that no row ever names a missing file. A table has its files removed by a trigger that names them in {@code
 * discarded_files}, which also covers a cascade.
 */
@ApplicationScoped
public class FileStore {

    /** Writes a file's content. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    record Discarded(Path path) {}

    record Tentative(Path path) {}

    static final String SCRATCH = "scratch";

    private static final String PHOTOS = "photos/";

    private final Configuration configuration;
    private final Sql sql;
    private final Event<Record> events;

    FileStore(Configuration configuration, Sql sql, Event<Record> events) {
        this.configuration = configuration;
        this.sql = sql;
        this.events = events;
    }

    /** The place of a name such as {@code attachments/<id>}: below the data folder, unless photos have their own. */
    public Path at(String name) {
        return name.startsWith(PHOTOS)
                ? configuration.photoFolder().resolve(name.substring(PHOTOS.length()))
                : configuration.dataFolder().resolve(name);
    }

    /** Afterwards the file is whole and synced. After a failure it is as it was. */
    public void write(Path file, Content content) {
        Path folder = Objects.requireNonNull(file.getParent());
        Path partial = folder.resolve(UUID.randomUUID() + ".partial");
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

    public void copy(Path from, Path to) {
        write(to, out -> Files.copy(from, out));
    }

    /** Runs work that writes a new file or folder and then its row. If that fails or is rolled back, the path goes. */
    public <T> T create(Path path, Supplier<T> work) {
        try {
            T result = work.get();
            if (QuarkusTransaction.getStatus() != Status.STATUS_NO_TRANSACTION) {
                events.fire(new Tentative(path));
            }
            return result;
        } catch (RuntimeException | Error failure) {
            remove(path);
            throw failure;
        }
    }

    /** Removes a file or a whole folder, if it is there. A failure is only logged. */
    public void remove(Path path) {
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

    /** A name stays listed until a later write finds it gone, so a removal that a crash prevented is made up for. */
    void collectDiscarded(@Observes ChangeEnding change) {
        for (String name : sql.list("select path from discarded_files", row -> row.text("path"))) {
            if (Files.exists(at(name))) {
                events.fire(new Discarded(at(name)));
            } else {
                sql.update("delete from discarded_files where path = ?", name);
            }
        }
    }

    void afterCommit(@Observes(during = TransactionPhase.AFTER_SUCCESS) Discarded discarded) {
        remove(discarded.path());
    }

    void afterRollback(@Observes(during = TransactionPhase.AFTER_FAILURE) Tentative tentative) {
        remove(tentative.path());
    }

    void clearScratch(@Observes @Priority(0) StartupEvent start) {
        remove(at(SCRATCH));
    }

    private static void createDurably(Path folder) throws IOException {
        Path parent = folder.getParent();
        if (parent != null && !Files.isDirectory(folder)) {
            createDurably(parent);
            Files.createDirectories(folder);
            sync(parent);
        }
    }

    private static void sync(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException unsupported) {
            Log.debugf(unsupported, "%s cannot be synced, as on some network file systems", folder);
        }
    }
}
