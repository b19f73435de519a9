package cornerstone.plan.workitem;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;

public record WorkSummary(@JsonUnwrapped WorkCore core, int budgetLineCount, Instant createdAt, Instant updatedAt) {}
