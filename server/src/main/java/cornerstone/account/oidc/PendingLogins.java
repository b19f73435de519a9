package cornerstone.account.oidc;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The logins that are at the provider now, by their {@code state}. Strangers start them, so their number is limited. */
@Singleton
class PendingLogins {
    static final Duration LIFETIME = Duration.ofMinutes(10);
    static final int MOST = 2_000;

    /** What was asked for at the start, and is needed at the end. */
    record Wish(String destination, boolean remember) {}

    private record Pending(Wish wish, Instant expiresAt) {}

    private final Clock clock;
    private final Map<String, Pending> oldestFirst = new LinkedHashMap<>();

    PendingLogins(Clock clock) {
        this.clock = clock;
    }

    synchronized void add(String state, Wish wish) {
        if (oldestFirst.size() == MOST) {
            oldestFirst.remove(oldestFirst.keySet().iterator().next());
        }
        oldestFirst.put(state, new Pending(wish, clock.instant().plus(LIFETIME)));
    }

    /** Answers once for each state. */
    synchronized Optional<Wish> take(@Nullable String state) {
        return Optional.ofNullable(state)
                .map(oldestFirst::remove)
                .filter(pending -> pending.expiresAt().isAfter(clock.instant()))
                .map(Pending::wish);
    }
}
