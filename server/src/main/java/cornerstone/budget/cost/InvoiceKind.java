package cornerstone.budget.cost;

public enum InvoiceKind {
    /** The last one for its lines, which settles them. */
    FINAL,
    /** An instalment. */
    PROGRESS,
    CREDIT
}
