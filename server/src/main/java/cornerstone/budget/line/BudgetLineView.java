package cornerstone.budget.line;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.account.user.UserRef;
import cornerstone.budget.category.CategoryView;
import cornerstone.budget.source.SourceRef;
import cornerstone.plan.workitem.WorkItemBudgets;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record BudgetLineView(
        @JsonUnwrapped LineCore core,
        String workItemId,
        @Nullable CategoryView budgetCategory,
        @Nullable SourceRef budgetSource,
        @Nullable UserRef createdBy,
        Instant createdAt,
        Instant updatedAt)
        implements WorkItemBudgets.Line {}
