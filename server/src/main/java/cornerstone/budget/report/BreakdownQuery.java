package cornerstone.budget.report;

import cornerstone.budget.cost.Cost;
import cornerstone.budget.cost.CostRange;
import cornerstone.budget.ledger.Charge;
import cornerstone.budget.ledger.Ledger;
import cornerstone.budget.line.LineCore;
import cornerstone.budget.report.Breakdown.BreakdownArea;
import cornerstone.budget.report.Breakdown.BreakdownItem;
import cornerstone.budget.report.Breakdown.BreakdownSection;
import cornerstone.budget.report.Breakdown.BreakdownSource;
import cornerstone.budget.report.Breakdown.CostTotals;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class BreakdownQuery {
    private record CostedLine(@Nullable String ownerId, LineCore core, Cost cost) {
        static CostedLine of(Row row) {
            Cost cost = Ledger.costOf(row);
            return new CostedLine(row.textOrNull("work_item_id"), LineCore.of(row, cost), cost);
        }

        Charge charge() {
            return new Charge(core.budgetSourceId(), cost);
        }
    }

    private final Sql sql;

    BreakdownQuery(Sql sql) {
        this.sql = sql;
    }

    Breakdown breakdown() {
        List<CostedLine> lines = sql.list("select * from budget_lines order by rowid", CostedLine::of);
        return new Breakdown(
                workItems(lines.stream().filter(line -> line.ownerId() != null).toList()), sources(lines));
    }

    private BreakdownSection workItems(List<CostedLine> lines) {
        Map<String, List<CostedLine>> byOwner = lines.stream().collect(Collectors.groupingBy(CostedLine::ownerId));
        List<BreakdownItem> items = sql.list(
                "select id, title from work_items where id in (select work_item_id from budget_lines)"
                        + " order by sort_key(title), rowid",
                row -> {
                    String id = row.text("id");
                    List<CostedLine> own = byOwner.getOrDefault(id, List.of());
                    return new BreakdownItem(
                            id,
                            row.text("title"),
                            totalsOf(own),
                            own.stream().map(CostedLine::core).toList());
                });
        CostTotals totals = totalsOf(lines);
        return new BreakdownSection(
                items.isEmpty() ? List.of() : List.of(BreakdownArea.unassigned(totals, items)), totals);
    }

    private List<BreakdownSource> sources(List<CostedLine> lines) {
        Map<String, Cost> costs =
                Charge.bySource(lines.stream().map(CostedLine::charge).toList());
        return sql.list("select id, name, total_amount from budget_sources order by sort_key(name), rowid", row -> {
            CostRange cost = costs.getOrDefault(row.text("id"), Cost.ZERO).range();
            return new BreakdownSource(
                    row.text("id"), row.text("name"), row.money("total_amount"), cost.min(), cost.max());
        });
    }

    private static CostTotals totalsOf(List<CostedLine> lines) {
        return CostTotals.of(Cost.sum(lines, CostedLine::cost));
    }
}
