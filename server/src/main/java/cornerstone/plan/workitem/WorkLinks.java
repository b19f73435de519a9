package cornerstone.plan.workitem;

import cornerstone.plan.schedule.DependencyType;
import java.util.List;

/** What a work item waits for, and what waits for it. */
public record WorkLinks(List<WorkLink> predecessors, List<WorkLink> successors) {
    public record WorkLink(WorkSummary workItem, DependencyType dependencyType, int leadLagDays, boolean lagElapsed) {}
}
