package cornerstone.budget.ledger;

import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.Billing;
import cornerstone.budget.cost.Cost;
import cornerstone.budget.cost.Funding;
import cornerstone.budget.cost.Paybacks;
import cornerstone.budget.cost.ReductionType;
import cornerstone.budget.cost.Subsidy;
import cornerstone.budget.owner.LineOwner;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Remembered;
import cornerstone.platform.store.RememberedRows;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The one way from what is stored into the cost core. */
@ApplicationScoped
public class Ledger {
    private static final Remembered<Billing> BILLING =
            new Remembered<>(sql -> new Billing(Bills.all(sql)), "invoices", "itemisations", "payments");
    private static final RememberedRows<LedgerLine> LINES =
            new RememberedRows<>("budget_lines", "rowid", Ledger::lineReader, "invoices", "itemisations", "payments");
    private static final Remembered<List<Subsidy>> SUBSIDIES =
            new Remembered<>(Ledger::readSubsidies, "subsidy_programs", "subsidy_categories", "subsidy_links");

    private static final Remembered<Map<String, Cost>> OVERSPENT =
            new Remembered<>(Ledger::readOverspent, "budget_lines", "invoices", "itemisations", "payments");

    private final Sql sql;

    Ledger(Sql sql) {
        this.sql = sql;
    }

    public Billing billing() {
        return BILLING.in(sql);
    }

    /** The invoice, or 404. It reads no other. */
    public Bill bill(String id) {
        return Bills.one(sql, id).orElseThrow(() -> ApiException.notFound("invoice"));
    }

    /** Oldest first. */
    public List<LedgerLine> lines() {
        return LINES.in(sql);
    }

    public Paybacks paybacksOn(List<LedgerLine> lines) {
        return new Paybacks(SUBSIDIES.in(sql), LedgerLine.costsOf(lines));
    }

    public Funding funding() {
        return new Funding(LedgerLine.costsOf(lines()), billing());
    }

    /** The categories that are billed above their planned total, by id. */
    public Map<String, Cost> overspentCategories() {
        return OVERSPENT.in(sql);
    }

    private static Map<String, Cost> readOverspent(Sql sql) {
        // Every write asks this. Lines in memory are quick to add up. Where they would all have to be read again,
        // SQL first rules it out, as it mostly can: its sums lack VAT and credits, and so err towards overspent.
        boolean possible = LINES.isNearlyKnown(sql) || sql.exists("""
                select 1 from itemisations join budget_lines l on l.id = budget_line_id where amount > 0 group by budget_category_id
                having sum(amount) > (select sum(planned_amount) from budget_lines where budget_category_id = l.budget_category_id)""");
        Map<String, Cost> costs = new HashMap<>();
        for (LedgerLine line : possible ? LINES.in(sql) : List.<LedgerLine>of()) {
            String categoryId = line.core().budgetCategoryId();
            if (categoryId != null) {
                costs.merge(categoryId, line.cost(), Cost::plus);
            }
        }
        costs.values().removeIf(cost -> cost.actual().compareTo(cost.gross()) <= 0);
        return costs;
    }

    private static Function<Row, LedgerLine> lineReader(Sql sql) {
        Billing billing = BILLING.in(sql);
        return row -> LedgerLine.of(row, billing);
    }

    private static List<Subsidy> readSubsidies(Sql sql) {
        Map<String, List<String>> categories = sql.grouped(
                "select * from subsidy_categories", "subsidy_program_id", row -> row.text("budget_category_id"));
        Map<String, List<String>> owners = sql.grouped(
                "select * from subsidy_links order by rowid",
                "subsidy_program_id",
                row -> LineOwner.of(row).id());
        return sql.list(
                "select * from subsidy_programs where application_status <> 'REJECTED' order by sort_key(name), rowid",
                row -> {
                    String id = row.text("id");
                    return new Subsidy(
                            id,
                            row.text("name"),
                            row.choice("reduction_type", ReductionType.class),
                            row.decimal("reduction_value"),
                            row.moneyOrNull("maximum_amount"),
                            Set.copyOf(categories.getOrDefault(id, List.of())),
                            owners.getOrDefault(id, List.of()));
                });
    }
}
