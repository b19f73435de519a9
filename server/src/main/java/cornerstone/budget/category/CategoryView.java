package cornerstone.budget.category;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A built-in category has a {@code translationKey} until it is renamed, by which a client translates its name. */
public record CategoryView(
        String id,
        String name,
        @Nullable String description,
        @Nullable String color,
        @Nullable String translationKey,
        int sortOrder,
        Instant createdAt,
        Instant updatedAt) {}
