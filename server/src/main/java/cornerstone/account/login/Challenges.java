package cornerstone.account.login;

import cornerstone.account.secret.Tokens;
import cornerstone.account.user.PasswordChanged;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.error.ErrorDetails;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The logins that have passed the password and wait for the second factor. They do not outlive a restart. */
@Singleton
class Challenges {
    private static final Duration LIFE = Duration.ofMinutes(5);

    record Challenge(String userId, boolean remember, Instant expiresAt) {}

    private final Clock clock;
    private final Map<String, Challenge> open = new ConcurrentHashMap<>();

    Challenges(Clock clock) {
        this.clock = clock;
    }

    String open(String userId, boolean remember) {
        open.values().removeIf(this::hasExpired);
        String token = Tokens.random();
        open.put(
                Tokens.digest(token),
                new Challenge(userId, remember, clock.instant().plus(LIFE)));
        return token;
    }

    Challenge find(String token) {
        Challenge challenge = open.get(Tokens.digest(token));
        if (challenge == null || hasExpired(challenge)) {
            throw new ApiException(
                    ErrorCode.INVALID_CREDENTIALS,
                    "Sign in with your password again",
                    ErrorDetails.ofCode("CHALLENGE_EXPIRED"));
        }
        return challenge;
    }

    void close(String token) {
        open.remove(Tokens.digest(token));
    }

    void dropWithPassword(@Observes PasswordChanged change) {
        open.values().removeIf(challenge -> challenge.userId().equals(change.userId()));
    }

    private boolean hasExpired(Challenge challenge) {
        return !challenge.expiresAt().isAfter(clock.instant());
    }
}
