package cornerstone.plan.milestone;

import java.time.LocalDate;
import java.util.List;

/** The milestones that a work item waits for, and those that it contributes to. */
public record WorkMilestones(List<MilestoneRef> required, List<MilestoneRef> linked) {
    public record MilestoneRef(int id, String name, LocalDate targetDate) {}
}
