package cornerstone.budget.line;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.account.user.UserRef;
import cornerstone.budget.category.CategoryView;
import cornerstone.budget.ledger.InvoiceLink;
import cornerstone.budget.ledger.LineCore;
import cornerstone.budget.source.SourceRef;
import cornerstone.plan.workitem.WorkItemBudgets;
import cornerstone.project.reference.VendorRef;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line with the records that it points at.
 *
 * @param invoiceLink the first of {@code invoiceLinks}
 */
public record BudgetLineView(
        @JsonUnwrapped LineCore core,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String workItemId,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String householdItemId,
        @Nullable VendorRef vendor,
        @Nullable CategoryView budgetCategory,
        @Nullable SourceRef budgetSource,
        int invoiceCount,
        @Nullable InvoiceLink invoiceLink,
        List<InvoiceLink> invoiceLinks,
        @Nullable UserRef createdBy,
        Instant createdAt,
        Instant updatedAt)
        implements WorkItemBudgets.Line {}
