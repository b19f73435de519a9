package cornerstone.platform.revision;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.operators.multi.processors.BroadcastProcessor;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Names the state of the data. It rises after each commit and before that request is answered, so whatever is read
 * after taking the revision is at least that new.
 */
@Singleton
public class Revision {
    /** Tells this run's numbers from those before a restart or a restore. */
    private final String run = UUID.randomUUID().toString().substring(0, 8);

    private final AtomicLong number = new AtomicLong();
    private final BroadcastProcessor<String> rises = BroadcastProcessor.create();

    public String current() {
        return run + "-" + number.get();
    }

    /** Only the writer calls this, so rises are announced one after another. */
    public void rise() {
        number.incrementAndGet();
        rises.onNext(current());
    }

    Multi<String> rises() {
        return rises;
    }
}
