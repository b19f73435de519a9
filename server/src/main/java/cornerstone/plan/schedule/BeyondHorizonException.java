package cornerstone.plan.schedule;

/** A step would lie outside the years that a plan may cover. */
public final class BeyondHorizonException extends RuntimeException {
    BeyondHorizonException(String stepId) {
        super(stepId, null, false, false);
    }

    public String stepId() {
        return String.valueOf(getMessage());
    }
}
