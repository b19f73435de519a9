package cornerstone.budget.subsidy;

import cornerstone.account.user.UserRef;
import cornerstone.budget.category.CategoryView;
import cornerstone.budget.cost.CostRange;
import cornerstone.budget.cost.ReductionType;
import cornerstone.budget.owner.OwnerType;
import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A program with what it pays.
 *
 * @param payback for all its items, after the cap; nothing once it is rejected
 * @param excess what the cap cuts off
 */
public record SubsidyProgramView(
        String id,
        String name,
        @Nullable String description,
        @Nullable String eligibility,
        ReductionType reductionType,
        BigDecimal reductionValue,
        @Nullable Money maximumAmount,
        ApplicationStatus applicationStatus,
        @Nullable LocalDate applicationDeadline,
        @Nullable String notes,
        List<CategoryView> applicableCategories,
        CostRange payback,
        CostRange excess,
        List<SubsidisedItem> items,
        @Nullable UserRef createdBy,
        Instant createdAt,
        Instant updatedAt) {
    /**
     * An item that is linked to the program.
     *
     * @param payback before the cap
     */
    public record SubsidisedItem(OwnerType type, String id, String name, CostRange payback) {}
}
