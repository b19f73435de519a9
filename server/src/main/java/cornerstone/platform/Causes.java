package cornerstone.platform;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks through the wrappers that frameworks put around an exception. */
public final class Causes {
    private Causes() {}

    public static <T extends Throwable> Optional<T> find(@Nullable Throwable failure, Class<T> kind) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (kind.isInstance(cause)) {
                return Optional.of(kind.cast(cause));
            }
        }
        return Optional.empty();
    }
}
