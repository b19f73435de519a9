package cornerstone.account.login;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.error.TooManyRequestsException;
import cornerstone.testing.TestClock;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private final TestClock clock = new TestClock();
    private final LoginThrottle throttle = new LoginThrottle(clock);

    @Test
    void guessingOneAccountFromManyAddressesIsStoppedForAMinute() {
        IntStream.range(0, 10).forEach(n -> throttle.attempt("owner@example.com", "address " + n, () -> false));
        assertThatThrownBy(() -> throttle.attempt("OWNER@example.com", "new", () -> true))
                .isInstanceOf(TooManyRequestsException.class);
        assertThat(throttle.attempt("other@example.com", "new", () -> true)).isTrue();
        clock.advance(Duration.ofSeconds(60));
        assertThat(throttle.attempt("owner@example.com", "new", () -> true)).isTrue();
    }

    @Test
    void guessingManyAccountsFromOneAddressIsStopped() {
        IntStream.range(0, 10).forEach(n -> throttle.attempt(n + "@example.com", "one", () -> false));
        assertThatThrownBy(() -> throttle.attempt("new@example.com", "one", () -> true))
                .isInstanceOf(TooManyRequestsException.class);
    }

    @Test
    void aFloodIsTurnedAwayOnceTheQueueIsFull() {
        assertThatThrownBy(() -> queueUp(LoginThrottle.LONGEST_QUEUE + 1)).isInstanceOf(TooManyRequestsException.class);
        assertThat(queueUp(LoginThrottle.LONGEST_QUEUE)).isTrue();
    }

    /** Each attempt is still under way when the next begins. */
    private boolean queueUp(int attempts) {
        return attempts == 0 || throttle.attempt("owner@example.com", "one", () -> queueUp(attempts - 1));
    }

    @Test
    void eachCallerHasTheirOwnRequestsPerMinute() {
        RequestLimit limit = new RequestLimit(Configuration.read(Map.of("RATE_LIMIT_PER_MINUTE", "2")::get), clock);
        Stream.of("one", "one", "other").forEach(limit::count);
        assertThatThrownBy(() -> limit.count("one")).isInstanceOf(TooManyRequestsException.class);
        clock.advance(Duration.ofSeconds(60));
        limit.count("one");
    }
}
