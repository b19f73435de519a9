package cornerstone.plan.workitem;

import java.time.Instant;

public record SubtaskView(
        String id, String title, boolean isCompleted, int sortOrder, Instant createdAt, Instant updatedAt) {}
