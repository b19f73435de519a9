package cornerstone.budget.source;

/** Only an active source counts towards the funds. */
public enum SourceStatus {
    ACTIVE,
    EXHAUSTED,
    CLOSED
}
