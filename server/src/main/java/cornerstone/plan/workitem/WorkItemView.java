package cornerstone.plan.workitem;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.account.user.UserRef;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record WorkItemView(
        @JsonUnwrapped WorkCore core,
        @Nullable String description,
        @Nullable Integer optimisticDays,
        @Nullable Integer pessimisticDays,
        @Nullable LocalDate startAfter,
        @Nullable LocalDate startBefore,
        @Nullable UserRef createdBy,
        List<SubtaskView> subtasks,
        WorkLinks dependencies,
        List<WorkItemBudgets.Line> budgets,
        Instant createdAt,
        Instant updatedAt) {}
