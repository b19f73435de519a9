package cornerstone.budget.source;

public enum SourceType {
    BANK_LOAN,
    CREDIT_LINE,
    SAVINGS,
    OTHER,
    /** Only the built-in source, which pays for whatever has no other. */
    DISCRETIONARY
}
