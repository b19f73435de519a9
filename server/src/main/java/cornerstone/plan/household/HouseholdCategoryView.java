package cornerstone.plan.household;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record HouseholdCategoryView(
        String id,
        String name,
        @Nullable String color,
        @Nullable String translationKey,
        int sortOrder,
        Instant createdAt,
        Instant updatedAt) {
    /** Where an item goes that names no category, which is why this one cannot be deleted. */
    public static final String OTHER = "hic-other";
}
