package cornerstone.plan.planner;

/** How a work item stands to a milestone. It is never both. */
public enum MilestoneRole {
    CONTRIBUTES,
    WAITS
}
