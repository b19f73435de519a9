package cornerstone.account.login;

import cornerstone.platform.Text;
import cornerstone.platform.error.TooManyRequestsException;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Stops guessing: after ten failures in a minute from one address, or for one account, further attempts must wait. */
@ApplicationScoped
class LoginThrottle {
    private static final int FAILURES_PER_MINUTE = 10;

    /** Each waiting attempt holds a thread. This many leave most of them to those who are signed in. */
    static final int LONGEST_QUEUE = 48;

    private record Failure(Instant at, String account, String address) {}

    private final Clock clock;
    private final Semaphore queue = new Semaphore(LONGEST_QUEUE);
    private final Deque<Failure> lastMinute = new ArrayDeque<>();

    LoginThrottle(Clock clock) {
        this.clock = clock;
    }

    boolean attempt(String email, String address, BooleanSupplier check) {
        if (!queue.tryAcquire()) {
            throw new TooManyRequestsException(Duration.ofSeconds(10));
        }
        try {
            return attemptInTurn(email, address, check);
        } finally {
            queue.release();
        }
    }

    /** Attempts run one at a time, so that a burst of them cannot all pass before the first has failed. */
    private synchronized boolean attemptInTurn(String email, String address, BooleanSupplier check) {
        Instant now = clock.instant();
        String account = Text.fold(email);
        lastMinute.removeIf(failure -> !endOf(failure).isAfter(now));
        requireRoom(failure -> failure.account().equals(account), now);
        requireRoom(failure -> failure.address().equals(address), now);
        boolean passed = check.getAsBoolean();
        if (!passed) {
            lastMinute.add(new Failure(now, account, address));
        }
        return passed;
    }

    synchronized void forget(String email) {
        String account = Text.fold(email);
        lastMinute.removeIf(failure -> failure.account().equals(account));
    }

    private void requireRoom(Predicate<Failure> counts, Instant now) {
        List<Failure> failures = lastMinute.stream().filter(counts).toList();
        if (failures.size() >= FAILURES_PER_MINUTE) {
            throw new TooManyRequestsException(Duration.between(now, endOf(failures.get(0))));
        }
    }

    private static Instant endOf(Failure failure) {
        return failure.at().plusSeconds(60);
    }
}
