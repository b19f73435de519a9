package cornerstone.project.area;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record AreaView(
        String id,
        String name,
        @Nullable String parentId,
        @Nullable String color,
        @Nullable String description,
        int sortOrder,
        Instant createdAt,
        Instant updatedAt) {}
