package cornerstone.budget.ledger;

import cornerstone.budget.cost.Cost;
import cornerstone.plan.household.HouseholdCosts;
import cornerstone.platform.Money;
import cornerstone.platform.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

@ApplicationScoped
class HouseholdLedger implements HouseholdCosts {
    private final Sql sql;

    HouseholdLedger(Sql sql) {
        this.sql = sql;
    }

    @Override
    public Map<String, Costs> byItem() {
        Map<String, Costs> costs = new HashMap<>();
        sql.grouped(
                        "select * from budget_lines where household_item_id is not null",
                        "household_item_id",
                        Ledger::costOf)
                .forEach((id, lines) -> {
                    Money planned = Cost.sum(lines, cost -> cost).gross();
                    costs.put(
                            id, new Costs(lines.size(), new HouseholdBudget(planned, Money.ZERO, Money.ZERO, planned)));
                });
        return costs;
    }

    @Override
    public List<LinkedSubsidy> subsidiesOf(String householdItemId) {
        return List.of();
    }
}
