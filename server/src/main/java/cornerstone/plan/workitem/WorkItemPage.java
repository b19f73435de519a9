package cornerstone.plan.workitem;

import cornerstone.platform.paging.Pagination;
import java.util.List;

public record WorkItemPage(List<WorkSummary> items, Pagination pagination) {}
