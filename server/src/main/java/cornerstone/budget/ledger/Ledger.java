package cornerstone.budget.ledger;

import cornerstone.budget.cost.Confidence;
import cornerstone.budget.cost.Cost;
import cornerstone.budget.cost.Price;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** The one way from stored lines to their costs. */
@ApplicationScoped
public class Ledger {
    private final Sql sql;

    Ledger(Sql sql) {
        this.sql = sql;
    }

    /** The cost of every line, in one query that reads nothing else. */
    public List<Charge> charges() {
        return sql.list(
                "select budget_source_id, planned_amount, includes_vat, vat_rate, confidence from budget_lines",
                row -> new Charge(row.textOrNull("budget_source_id"), costOf(row)));
    }

    /** Reads a row of {@code budget_lines}. */
    public static Cost costOf(Row row) {
        return Cost.of(
                new Price(row.money("planned_amount"), row.flag("includes_vat"), row.decimal("vat_rate")),
                row.choice("confidence", Confidence.class));
    }
}
