package cornerstone.account.login;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.error.TooManyRequestsException;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** Counts each caller's requests in the current minute. */
@Singleton
public class RequestLimit {
    private final int perMinute;
    private final Clock clock;
    private final Map<String, Integer> counts = new HashMap<>();
    private Instant minuteEnds = Instant.MIN;

    public RequestLimit(Configuration configuration, Clock clock) {
        this.perMinute = configuration.requestsPerMinute();
        this.clock = clock;
    }

    public synchronized void count(String caller) {
        if (perMinute == 0) {
            return;
        }
        Instant now = clock.instant();
        if (!now.isBefore(minuteEnds)) {
            counts.clear();
            minuteEnds = now.plusSeconds(60);
        }
        if (counts.merge(caller, 1, Integer::sum) > perMinute) {
            throw new TooManyRequestsException(Duration.between(now, minuteEnds));
        }
    }
}
