package cornerstone.account.totp;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import java.nio.charset.StandardCharsets;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;
import javax.crypto.spec.SecretKeySpec;

/** SHA-1, six digits and thirty seconds, which is what every app understands. */
final class Totp {
    static final int SECRET_BYTES = 20;

    private static final TimeBasedOneTimePasswordGenerator CODES = new TimeBasedOneTimePasswordGenerator();
    private static final long STEP_SECONDS = CODES.getTimeStep().toSeconds();

    private Totp() {}

    static long stepAt(Instant moment) {
        return moment.getEpochSecond() / STEP_SECONDS;
    }

    /** The step that has this code: the current one or, since clocks differ, a neighbour. */
    static Optional<Long> stepOf(String code, byte[] secret, Instant now) {
        return LongStream.rangeClosed(stepAt(now) - 1, stepAt(now) + 1)
                .boxed()
                .filter(step -> MessageDigest.isEqual(
                        code.getBytes(StandardCharsets.UTF_8),
                        codeOf(secret, step).getBytes(StandardCharsets.UTF_8)))
                .findFirst();
    }

    static String codeOf(byte[] secret, long step) {
        try {
            return CODES.generateOneTimePasswordString(
                    new SecretKeySpec(secret, CODES.getAlgorithm()),
                    Instant.ofEpochSecond(step * STEP_SECONDS),
                    Locale.ROOT);
        } catch (InvalidKeyException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
