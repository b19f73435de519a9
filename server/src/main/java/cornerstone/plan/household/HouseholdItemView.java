package cornerstone.plan.household;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.plan.household.HouseholdCosts.LinkedSubsidy;
import java.util.List;

public record HouseholdItemView(
        @JsonUnwrapped HouseholdSummary summary,
        List<HouseholdDependency> dependencies,
        List<LinkedSubsidy> subsidies) {}
