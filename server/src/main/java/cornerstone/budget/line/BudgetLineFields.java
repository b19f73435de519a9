package cornerstone.budget.line;

import cornerstone.budget.cost.Confidence;
import cornerstone.platform.Money;
import cornerstone.platform.wire.Patch;
import cornerstone.platform.wire.RequiredOnCreate;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

public record BudgetLineFields(
        Patch<@Nullable @CodePointLength(max = 500) String> description,
        @RequiredOnCreate Patch<@PositiveOrZero Money> plannedAmount,
        Patch<Boolean> includesVat,
        Patch<@Min(0) @Max(100) BigDecimal> vatRate,
        Patch<Confidence> confidence,
        Patch<@Nullable @PositiveOrZero BigDecimal> quantity,
        Patch<@Nullable @CodePointLength(max = 100) String> unit,
        Patch<@Nullable @PositiveOrZero Money> unitPrice,
        Patch<@Nullable String> budgetCategoryId,
        Patch<@Nullable String> vendorId,
        @RequiredOnCreate Patch<String> budgetSourceId) {}
