package cornerstone.budget.cost;

import org.jspecify.annotations.Nullable;

/** A budget line as it was entered. Its owner is a work item or a household item. */
public record Estimate(
        String lineId,
        String ownerId,
        @Nullable String categoryId,
        @Nullable String sourceId,
        Price price,
        Confidence confidence) {}
