package cornerstone.budget.ledger;

import cornerstone.budget.cost.Cost;
import cornerstone.budget.cost.Paybacks;
import cornerstone.budget.owner.OwnerType;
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
    private final Ledger ledger;

    HouseholdLedger(Sql sql, Ledger ledger) {
        this.sql = sql;
        this.ledger = ledger;
    }

    @Override
    public Map<String, Costs> byItem() {
        List<LedgerLine> all = ledger.lines().stream()
                .filter(line -> line.owner().type() == OwnerType.HOUSEHOLD_ITEM)
                .toList();
        Paybacks paybacks = ledger.paybacksOn(all);
        Map<String, Costs> costs = new HashMap<>();
        LedgerLine.byOwnerId(all).forEach((id, lines) -> {
            Cost cost = Cost.sum(lines, LedgerLine::cost);
            Money reduction = Money.sum(paybacks.of(id), Paybacks.Payback::onGross);
            costs.put(
                    id,
                    new Costs(
                            lines.size(),
                            new HouseholdBudget(
                                    cost.gross(),
                                    cost.actual(),
                                    reduction,
                                    cost.gross().minus(reduction).atLeast(Money.ZERO))));
        });
        return costs;
    }

    @Override
    public List<LinkedSubsidy> subsidiesOf(String householdItemId) {
        return sql.list(
                """
                select p.*, lower(reduction_type) as type, lower(application_status) as status
                from subsidy_programs p join subsidy_links on subsidy_program_id = p.id
                where household_item_id = ? order by sort_key(name), p.rowid""",
                row -> new LinkedSubsidy(
                        row.text("id"),
                        row.text("name"),
                        row.text("type"),
                        row.decimal("reduction_value"),
                        row.text("status")),
                householdItemId);
    }
}
