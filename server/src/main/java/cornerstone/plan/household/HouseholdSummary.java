package cornerstone.plan.household;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.account.user.UserRef;
import cornerstone.plan.household.HouseholdCosts.HouseholdBudget;
import cornerstone.platform.Money;
import cornerstone.project.reference.AreaRef;
import cornerstone.project.reference.VendorRef;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public record HouseholdSummary(
        @JsonUnwrapped HouseholdRef delivery,
        @Nullable String description,
        @Nullable VendorRef vendor,
        @Nullable AreaRef area,
        int quantity,
        @Nullable String url,
        @Nullable LocalDate orderDate,
        int budgetLineCount,
        Money totalPlannedAmount,
        HouseholdBudget budgetSummary,
        @Nullable UserRef createdBy,
        Instant createdAt,
        Instant updatedAt) {}
