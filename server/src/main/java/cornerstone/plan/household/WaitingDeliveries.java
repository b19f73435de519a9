package cornerstone.plan.household;

import java.util.List;

public record WaitingDeliveries(List<HouseholdRef> householdItems) {}
