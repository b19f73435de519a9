package cornerstone.budget.cost;

public enum InvoiceStatus {
    /** Owed. */
    PENDING,
    PAID,
    /** Paid, and drawn from its source. */
    CLAIMED,
    /** An offer, and never a cost. */
    QUOTATION
}
