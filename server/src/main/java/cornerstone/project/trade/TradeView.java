package cornerstone.project.trade;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record TradeView(
        String id,
        String name,
        @Nullable String color,
        @Nullable String description,
        @Nullable String translationKey,
        int sortOrder,
        Instant createdAt,
        Instant updatedAt) {}
