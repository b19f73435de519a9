package cornerstone.project.reference;

import org.jspecify.annotations.Nullable;

public record TradeRef(
        String id,
        String name,
        @Nullable String color,
        @Nullable String translationKey) {}
