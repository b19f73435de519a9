package cornerstone.plan.schedule;

public enum WorkStatus {
    NOT_STARTED,
    IN_PROGRESS,
    COMPLETED
}
