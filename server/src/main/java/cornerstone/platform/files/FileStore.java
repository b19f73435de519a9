package cornerstone.platform.files;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.disk.DataFolder;
import cornerstone.platform.disk.Disk;
import cornerstone.platform.store.ChangeEnding;
import cornerstone.platform.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.transaction.Status;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * The files that belong to rows. A file is on the disk before its row is committed, and leaves after the row has, so
 * that no row ever names a missing file. A table has its files removed by a trigger that names them in {@code
 * discarded_files}, which also covers a cascade.
 */
@ApplicationScoped
public class FileStore {

    record Discarded(Path path) {}

    record Tentative(Path path) {}

    private static final String PHOTOS = "photos/";

    private final Configuration configuration;
    private final Sql sql;
    private final Event<Record> events;
    private final AtomicInteger keepers = new AtomicInteger();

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

    /** Runs work that writes a new file or folder and then its row. If that fails or is rolled back, the path goes. */
    public <T> T create(Path path, Supplier<T> work) {
        try {
            T result = work.get();
            if (QuarkusTransaction.getStatus() != Status.STATUS_NO_TRANSACTION) {
                events.fire(new Tentative(path));
            }
            return result;
        } catch (RuntimeException | Error failure) {
            Disk.remove(path);
            throw failure;
        }
    }

    /** While the work runs, deleted rows leave their files, which a backup's snapshot may still name. */
    public <T> T keepingDiscarded(Supplier<T> work) {
        keepers.incrementAndGet();
        try {
            return work.get();
        } finally {
            keepers.decrementAndGet();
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
        if (keepers.get() == 0) {
            Disk.remove(discarded.path());
        }
    }

    void afterRollback(@Observes(during = TransactionPhase.AFTER_FAILURE) Tentative tentative) {
        Disk.remove(tentative.path());
    }

    void clearScratch(@Observes @Priority(0) StartupEvent start) {
        Disk.remove(at(DataFolder.SCRATCH));
    }
}
