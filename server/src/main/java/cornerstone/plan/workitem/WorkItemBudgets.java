package cornerstone.plan.workitem;

import java.util.List;

/** The budget lines in a work item's answer. The budget implements this, so that the plan need not know it. */
public interface WorkItemBudgets {
    List<Line> of(String workItemId);

    /** Opaque to the plan, which only passes it on. */
    interface Line {}
}
