package cornerstone.exchange.tableimport;

import cornerstone.account.user.CurrentUser;
import cornerstone.exchange.tableimport.TableProgress.ImportStage;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets one table be read at a time, since the heap has room for the largest once, and knows how far that one is. */
@Singleton
class Turns {
    private final ReentrantLock lock = new ReentrantLock(true);
    private final AtomicInteger done = new AtomicInteger();
    private final CurrentUser user;
    private volatile @Nullable String userId;
    private volatile ImportStage stage = ImportStage.IDLE;
    private volatile int total;

    Turns(CurrentUser user) {
        this.user = user;
    }

    <T> T take(Supplier<T> work) {
        lock.lock();
        try {
            begin(ImportStage.READING, 0);
            userId = user.id();
            return work.get();
        } finally {
            userId = null;
            lock.unlock();
        }
    }

    void begin(ImportStage next, int rows) {
        done.set(0);
        total = rows;
        stage = next;
    }

    void step() {
        done.incrementAndGet();
    }

    TableProgress progress() {
        int rows = total;
        return user.id().equals(userId)
                ? new TableProgress(stage, Math.min(done.get(), rows), rows)
                : new TableProgress(ImportStage.IDLE, 0, 0);
    }
}
