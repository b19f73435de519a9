package cornerstone.platform.store;

import jakarta.inject.Singleton;
import jakarta.persistence.PrePersist;
import jakarta.persistence.PreUpdate;
import java.time.Clock;

@Singleton
class Stamper {
    private final Clock clock;

    Stamper(Clock clock) {
        this.clock = clock;
    }

    @PrePersist
    void created(Stamped entity) {
        entity.created(clock.instant());
    }

    @PreUpdate
    void updated(Stamped entity) {
        entity.updated(clock.instant());
    }
}
