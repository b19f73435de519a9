package cornerstone.site.export;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;

/** How far a document has come. One thread writes it while others watch, and may call it off. */
final class Progress {
    private final AtomicInteger done = new AtomicInteger();
    private volatile int total;
    private volatile boolean cancelled;

    void expect(int steps) {
        total = steps;
    }

    void step() {
        stopIfCancelled();
        done.incrementAndGet();
    }

    void stopIfCancelled() {
        if (cancelled) {
            throw new CancellationException();
        }
    }

    void cancel() {
        cancelled = true;
    }

    /** Photos may be added while the document is made. */
    int done() {
        return Math.min(done.get(), total);
    }

    int total() {
        return total;
    }
}
