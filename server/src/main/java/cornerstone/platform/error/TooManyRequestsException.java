package cornerstone.platform.error;

import java.time.Duration;

/** A refusal that ends by itself, and says when. */
public final class TooManyRequestsException extends ApiException {
    private final long seconds;

    public TooManyRequestsException(Duration wait) {
        super(ErrorCode.RATE_LIMIT_EXCEEDED, "Too many attempts. Wait a moment and try again.");
        this.seconds = Math.max(1, wait.plusMillis(999).toSeconds());
    }

    public long retryAfterSeconds() {
        return seconds;
    }
}
