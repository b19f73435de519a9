package cornerstone.account.user;

import de.mkammerer.argon2.Argon2;
import de.mkammerer.argon2.Argon2Factory;
import de.mkammerer.argon2.Argon2Factory.Argon2Types;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Hashes with argon2id. One hash takes 64 MiB, so they run one at a time: eight at once would sink a small machine. */
@ApplicationScoped
public class Passwords {
    public static final int SHORTEST = 12;
    public static final int LONGEST = 255;

    private static final int PASSES = 3;
    private static final int MEMORY_KIB = 65_536;
    private static final int LANES = 4;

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
        return argon2.verify(hash, password.getBytes(StandardCharsets.UTF_8));
    }
}
