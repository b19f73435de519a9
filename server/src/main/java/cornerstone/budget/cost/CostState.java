package cornerstone.budget.cost;

/** How far the invoices on a line have decided its cost. */
public enum CostState {
    ESTIMATED,
    QUOTED,
    IN_PROGRESS,
    SETTLED
}
