package cornerstone.upkeep.change;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An inserted row has no {@code before}, and a deleted one no {@code after}. */
public record RowChange(
        @Nullable StoredRow before, @Nullable StoredRow after) {
    public StoredRow row() {
        return Objects.requireNonNull(after != null ? after : before);
    }

    public boolean deletes() {
        return after == null;
    }
}
