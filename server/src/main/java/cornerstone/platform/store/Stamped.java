package cornerstone.platform.store;

import jakarta.persistence.EntityListeners;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;

/** An entity that knows when it was created and when a person last changed it. */
@MappedSuperclass
@EntityListeners(Stamper.class)
public abstract class Stamped {
    private Instant createdAt;
    private Instant updatedAt;

    public Instant createdAt() {
        return createdAt;
    }

    public Instant updatedAt() {
        return updatedAt;
    }

    void created(Instant now) {
        createdAt = now;
        updatedAt = now;
    }

    void updated(Instant now) {
        updatedAt = now;
    }
}
