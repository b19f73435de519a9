package cornerstone.plan.household;

import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** What household items cost. The budget implements this, so that the plan need not know it. */
public interface HouseholdCosts {
    /** An item without budget lines is left out. */
    Map<String, Costs> byItem();

    List<LinkedSubsidy> subsidiesOf(String householdItemId);

    record Costs(int lineCount, HouseholdBudget budget) {
        static final Costs NONE = new Costs(0, new HouseholdBudget(Money.ZERO, Money.ZERO, Money.ZERO, Money.ZERO));
    }

    record HouseholdBudget(Money totalPlanned, Money totalActual, Money subsidyReduction, Money netCost) {}

    record LinkedSubsidy(
            String id, String name, String reductionType, BigDecimal reductionValue, String applicationStatus) {}
}
