package cornerstone.budget.cost;

public enum ReductionType {
    PERCENTAGE,
    FIXED
}
