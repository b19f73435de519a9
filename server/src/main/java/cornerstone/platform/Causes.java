package cornerstone.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks through the wrappers that frameworks put around an exception. */
public final class Causes {
    private Causes() {}

    /** The failure and all behind it, nearest first. A failed commit carries its reason only as a suppressed one. */
    public static List<Throwable> withSuppressed(Throwable failure) {
        List<Throwable> found = new ArrayList<>(List.of(failure));
        for (int i = 0; i < found.size(); i++) {
            Stream.concat(
                            Stream.ofNullable(found.get(i).getCause()),
                            Stream.of(found.get(i).getSuppressed()))
                    .filter(next -> !found.contains(next))
                    .forEach(found::add);
        }
        return found;
    }

    public static <T extends Throwable> Optional<T> find(@Nullable Throwable failure, Class<T> kind) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (kind.isInstance(cause)) {
                return Optional.of(kind.cast(cause));
            }
        }
        return Optional.empty();
    }
}
