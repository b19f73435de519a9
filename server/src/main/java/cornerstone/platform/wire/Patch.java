package cornerstone.platform.wire;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A field that a request may leave out. Absent, it keeps the stored value, or the default of a new record. {@code null}
 * clears the value, and gets this far only where the field is declared as {@code Patch<@Nullable T>}.
 */
public final class Patch<T extends @Nullable Object> {
    private final boolean sent;
    private final @Nullable T value;

    private Patch(boolean sent, @Nullable T value) {
        this.sent = sent;
        this.value = value;
    }

    public static <T extends @Nullable Object> Patch<T> absent() {
        return new Patch<>(false, null);
    }

    public static <T extends @Nullable Object> Patch<T> of(@Nullable T value) {
        return new Patch<>(true, value);
    }

    public boolean isSent() {
        return sent;
    }

    /** The value that was sent; empty if the field is absent or null. */
    public Optional<T> value() {
        return Optional.ofNullable(value);
    }

    /** The new value of a field that cannot be cleared. */
    public T or(T current) {
        return sent ? Objects.requireNonNull(value) : current;
    }

    /** The new value of a field that can be cleared. */
    public @Nullable T orNullable(@Nullable T current) {
        return sent ? value : current;
    }
}
