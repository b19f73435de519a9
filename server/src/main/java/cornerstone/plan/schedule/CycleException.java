package cornerstone.plan.schedule;

import java.util.List;

/** The links form a ring, so no step in it could be first. */
public final class CycleException extends RuntimeException {
    private final transient List<String> stepIds;

    CycleException(List<String> stepIds) {
        super("Cycle through " + stepIds, null, false, false);
        this.stepIds = stepIds;
    }

    /** Each step precedes the next, and the last one the first. */
    public List<String> stepIds() {
        return stepIds;
    }
}
