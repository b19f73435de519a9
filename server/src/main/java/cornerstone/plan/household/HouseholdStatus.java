package cornerstone.plan.household;

public enum HouseholdStatus {
    PLANNED,
    PURCHASED,
    SCHEDULED,
    ARRIVED
}
