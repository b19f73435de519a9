package cornerstone.plan.household;

import cornerstone.plan.workitem.WorkItemPage.CountRange;
import cornerstone.platform.paging.AmountRange;
import cornerstone.platform.paging.Pagination;
import java.util.List;

/** A page of the list. Its {@code filterMeta} spans the items that pass every filter but the bounds. */
public record HouseholdPage(List<HouseholdSummary> items, Pagination pagination, HouseholdRanges filterMeta) {
    public record HouseholdRanges(AmountRange plannedCost, AmountRange actualCost, CountRange budgetLines) {}
}
