package cornerstone.plan.milestone;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.plan.workitem.WorkSummary;
import java.util.List;

public record MilestoneView(
        @JsonUnwrapped MilestoneSummary summary, List<WorkSummary> workItems, List<WaitingWork> dependentWorkItems) {
    public record WaitingWork(String id, String title) {}
}
