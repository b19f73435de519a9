package cornerstone.plan.timeline;

import org.jspecify.annotations.Nullable;

/** Asks for the whole schedule, or for one work item and all that follows from it. */
public record ScheduleRequest(ScheduleMode mode, @Nullable String anchorWorkItemId) {
    public enum ScheduleMode {
        FULL,
        CASCADE
    }
}
