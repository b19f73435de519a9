package cornerstone.account.secret;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Secrets that the server hands out. It keeps only their digests, so a copy of the database lets nobody in. */
public final class Tokens {
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Without the letters and digits that are easily taken for one another. */
    private static final String LEGIBLE = "abcdefghjkmnpqrstuvwxyz23456789";

    private Tokens() {}

    public static String random() {
        return HexFormat.of().formatHex(randomBytes(32));
    }

    /** For a person to copy: four groups of four characters, which is 79 bits. */
    public static String legible() {
        return Stream.generate(() -> RANDOM.ints(4, 0, LEGIBLE.length())
                        .mapToObj(index -> String.valueOf(LEGIBLE.charAt(index)))
                        .collect(Collectors.joining()))
                .limit(4)
                .collect(Collectors.joining("-"));
    }

    public static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    public static String digest(String token) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(token.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
