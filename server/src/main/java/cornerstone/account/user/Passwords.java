package cornerstone.account.user;

import de.mkammerer.argon2.Argon2;
import de.mkammerer.argon2.Argon2Factory;
import de.mkammerer.argon2.Argon2Factory.Argon2Types;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.SCrypt;
import org.jspecify.annotations.Nullable;

/** Hashes with argon2id. One hash takes 64 MiB, so they run one at a time: eight at once would sink a small machine. */
@ApplicationScoped
public class Passwords {
    public static final int SHORTEST = 12;
    public static final int LONGEST = 255;

    private static final int PASSES = 3;
    private static final int MEMORY_KIB = 65_536;
    private static final int LANES = 4;

    /** The hashes of the TypeScript Cornerstone. */
    private static final Pattern SCRYPT = Pattern.compile(
            "\\$scrypt\\$n=(?<n>\\d{1,7}),r=(?<r>\\d{1,2}),p=(?<p>\\d{1,2})\\$(?<salt>[\\w+/=]+)\\$(?<key>[\\w+/=]+)");

    private final Argon2 argon2 = Argon2Factory.create(Argon2Types.ARGON2id);

    public synchronized String hash(String password) {
        return argon2.hash(PASSES, MEMORY_KIB, LANES, password.getBytes(StandardCharsets.UTF_8));
    }

    /** Takes as long without a hash as with one, so that the time does not tell who has an account. */
    public synchronized boolean matches(String password, @Nullable String hash) {
        if (hash == null) {
            hash(password);
            return false;
        }
        byte[] bytes = password.getBytes(StandardCharsets.UTF_8);
        Matcher scrypt = SCRYPT.matcher(hash);
        return scrypt.matches() ? matches(bytes, scrypt) : argon2.verify(hash, bytes);
    }

    public static boolean isOutdated(String hash) {
        return SCRYPT.matcher(hash).matches();
    }

    private static boolean matches(byte[] password, Matcher scrypt) {
        byte[] key = Base64.getDecoder().decode(scrypt.group("key"));
        return MessageDigest.isEqual(
                key,
                SCrypt.generate(
                        password,
                        Base64.getDecoder().decode(scrypt.group("salt")),
                        Integer.parseInt(scrypt.group("n")),
                        Integer.parseInt(scrypt.group("r")),
                        Integer.parseInt(scrypt.group("p")),
                        key.length));
    }
}
