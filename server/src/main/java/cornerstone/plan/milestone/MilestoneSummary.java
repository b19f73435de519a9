package cornerstone.plan.milestone;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.account.user.UserRef;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record MilestoneSummary(
        @JsonUnwrapped MilestoneCore core,
        @Nullable String description,
        int workItemCount,
        int dependentWorkItemCount,
        @Nullable UserRef createdBy,
        Instant createdAt,
        Instant updatedAt) {}
