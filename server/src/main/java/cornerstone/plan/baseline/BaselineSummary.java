package cornerstone.plan.baseline;

import cornerstone.account.user.UserRef;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public record BaselineSummary(
        String id,
        String name,
        int itemCount,
        @Nullable LocalDate finish,
        @Nullable UserRef createdBy,
        Instant createdAt) {}
