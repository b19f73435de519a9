package cornerstone.budget.subsidy;

/** A program counts in every status but the last. */
public enum ApplicationStatus {
    ELIGIBLE,
    APPLIED,
    APPROVED,
    RECEIVED,
    REJECTED
}
