package cornerstone.plan.workitem;

import cornerstone.platform.paging.Pagination;
import java.util.List;

/** A page of the list. Its {@code filterMeta} spans the work items that pass every filter but the bounds. */
public record WorkItemPage(List<WorkSummary> items, Pagination pagination, WorkItemRanges filterMeta) {
    public record WorkItemRanges(CountRange budgetLines) {}

    public record CountRange(int min, int max) {}
}
