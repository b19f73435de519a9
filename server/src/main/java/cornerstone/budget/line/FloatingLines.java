package cornerstone.budget.line;

import cornerstone.budget.ledger.Ledger;
import cornerstone.budget.ledger.LedgerLine;
import cornerstone.budget.source.FundsChanged;
import cornerstone.platform.Money;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Estimates that were made before anyone said who pays for them. They follow the funds, own money first, until someone
 * gives them another source, a firmer price or an invoice.
 */
@ApplicationScoped
public class FloatingLines {
    private final BudgetLines lines;
    private final Ledger ledger;
    private final Sql sql;

    FloatingLines(BudgetLines lines, Ledger ledger, Sql sql) {
        this.lines = lines;
        this.ledger = ledger;
        this.sql = sql;
    }

    /** Takes lines in the order in which they will be paid. */
    @Writes
    public void add(List<String> lineIds) {
        sql.updateEach(
                "insert into floating_lines select id, budget_source_id from budget_lines where id = ?",
                lineIds,
                List::of);
        place();
    }

    void follow(@Observes FundsChanged change) {
        place();
    }

    /** A line goes whole to the first source with room for it. The last source shows what is missing. */
    private void place() {
        Map<String, Money> floating = stillFloating();
        if (floating.isEmpty()) {
            return;
        }
        Map<String, Money> room = roomBeside(floating.keySet());
        List<String> funds = List.copyOf(room.keySet());
        if (funds.isEmpty()) {
            return;
        }
        floating.forEach((lineId, cost) -> {
            String sourceId = room.entrySet().stream()
                    .filter(left -> left.getValue().compareTo(cost) >= 0)
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(funds.get(funds.size() - 1));
            room.merge(sourceId, cost, Money::minus);
            lines.existing(lineId).moveTo(sourceId);
            sql.update("update floating_lines set placed_on = ? where budget_line_id = ?", sourceId, lineId);
        });
    }

    /** Their expected costs by id. A line that has settled is forgotten for good. */
    private Map<String, Money> stillFloating() {
        sql.update("""
                delete from floating_lines as f where not exists (
                    select 1 from budget_lines l
                    where l.id = f.budget_line_id and l.budget_source_id = f.placed_on and l.confidence = 'OWN_ESTIMATE'
                        and not exists (select 1 from itemisations i where i.budget_line_id = l.id))""");
        Set<String> ids = Set.copyOf(sql.list("select * from floating_lines", row -> row.text("budget_line_id")));
        Map<String, Money> costs = new LinkedHashMap<>();
        if (!ids.isEmpty()) {
            ledger.lines().stream()
                    .filter(line -> ids.contains(line.core().id()))
                    .forEach(line ->
                            costs.put(line.core().id(), line.cost().range().expected()));
        }
        return costs;
    }

    /** What each active source holds beyond its other lines: savings first, then in the order they were entered. */
    private Map<String, Money> roomBeside(Set<String> floating) {
        Map<String, Money> room = sql.byId("""
                select id, total_amount from budget_sources where status = 'ACTIVE' and source_type <> 'DISCRETIONARY'
                order by source_type <> 'SAVINGS', rowid""", row -> row.money("total_amount"));
        for (LedgerLine line : ledger.lines()) {
            if (!floating.contains(line.core().id())) {
                room.computeIfPresent(
                        line.core().budgetSourceId(),
                        (id, left) -> left.minus(line.cost().range().expected()));
            }
        }
        return room;
    }
}
