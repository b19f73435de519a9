package cornerstone.budget.invoice;

import cornerstone.platform.Money;
import cornerstone.platform.wire.Patch;
import cornerstone.platform.wire.RequiredOnCreate;
import org.jspecify.annotations.Nullable;

/** A new itemisation names exactly one line, which cannot be changed later. */
public record ItemisationFields(
        @RequiredOnCreate Patch<Money> itemizedAmount,
        Patch<@Nullable String> workItemBudgetId,
        Patch<@Nullable String> householdItemBudgetId) {}
