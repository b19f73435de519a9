package cornerstone.budget.report;

import cornerstone.budget.cost.CostRange;
import cornerstone.budget.cost.LineCost;
import cornerstone.budget.cost.Paybacks;
import cornerstone.budget.ledger.Ledger;
import cornerstone.budget.ledger.LedgerLine;
import cornerstone.budget.owner.OwnerType;
import cornerstone.budget.owner.Owners;
import cornerstone.budget.report.Breakdown.BreakdownArea;
import cornerstone.budget.report.Breakdown.BreakdownItem;
import cornerstone.budget.report.Breakdown.BreakdownSection;
import cornerstone.budget.report.Breakdown.BreakdownSource;
import cornerstone.budget.report.Breakdown.CostTotals;
import cornerstone.platform.Money;
import cornerstone.platform.store.Sql;
import cornerstone.project.area.AreaService;
import cornerstone.project.area.AreaView;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

@ApplicationScoped
@Transactional
class BreakdownQuery {
    /** Stands for the source of the lines that have none. */
    private static final String NO_SOURCE = "unassigned";

    private static final String UNASSIGNED = "Unassigned";

    private final Sql sql;
    private final Ledger ledger;
    private final AreaService areas;
    private final BreakdownItems entries;

    BreakdownQuery(Sql sql, Ledger ledger, AreaService areas, BreakdownItems entries) {
        this.entries = entries;
        this.sql = sql;
        this.ledger = ledger;
        this.areas = areas;
    }

    /** As if the lines of the deselected sources did not exist. */
    Breakdown breakdown(Set<String> deselectedSources) {
        List<LedgerLine> all = ledger.lines();
        List<LedgerLine> lines = all.stream()
                .filter(line -> !deselectedSources.contains(sourceOf(line.costed())))
                .toList();
        Paybacks paybacks = ledger.paybacksOn(lines);
        Map<String, List<LedgerLine>> byOwner = LedgerLine.byOwnerId(lines);
        List<Owners.Item> items = Owners.all(sql).byName().stream()
                .filter(item -> byOwner.containsKey(item.id()))
                .toList();
        List<AreaView> allAreas = areas.all();

        Function<Owners.Item, BreakdownItem> entry = item ->
                entries.of(item, byOwner.getOrDefault(item.id(), List.of()), Paybacks.total(paybacks.of(item.id())));
        Function<OwnerType, BreakdownSection> section = type -> {
            List<BreakdownArea> roots = nodes(
                    AreaTree.of(
                            items.stream().filter(item -> item.type() == type).toList(), Owners.Item::area, allAreas),
                    entry);
            return new BreakdownSection(roots, totalsOf(List.of(), roots));
        };
        return new Breakdown(
                section.apply(OwnerType.WORK_ITEM),
                section.apply(OwnerType.HOUSEHOLD_ITEM),
                SubsidySummary.Oversubscription.allIn(paybacks),
                sources(all, paybacks));
    }

    private static List<BreakdownArea> nodes(
            List<AreaTree.Node<Owners.Item>> nodes, Function<Owners.Item, BreakdownItem> entry) {
        return nodes.stream()
                .map(node -> {
                    List<BreakdownItem> items = node.own().stream().map(entry).toList();
                    List<BreakdownArea> children = nodes(node.children(), entry);
                    CostTotals totals = totalsOf(items, children);
                    AreaView area = node.area();
                    return area == null
                            ? new BreakdownArea(null, UNASSIGNED, null, null, totals, items, children)
                            : new BreakdownArea(
                                    area.id(), area.name(), area.parentId(), area.color(), totals, items, children);
                })
                .toList();
    }

    private static CostTotals totalsOf(List<BreakdownItem> items, List<BreakdownArea> areas) {
        return Stream.concat(
                        items.stream().map(BreakdownItem::totals),
                        areas.stream().map(BreakdownArea::totals))
                .reduce(CostTotals.ZERO, CostTotals::plus);
    }

    private List<BreakdownSource> sources(List<LedgerLine> lines, Paybacks paybacks) {
        record Fund(String id, String name, Money total) {}
        Map<String, CostRange> costs = new HashMap<>();
        lines.forEach(line -> costs.merge(sourceOf(line.costed()), line.cost().range(), CostRange::plus));
        Map<String, Money> least = paybacks.sharedBy(BreakdownQuery::sourceOf, CostRange::min);
        Map<String, Money> most = paybacks.sharedBy(BreakdownQuery::sourceOf, CostRange::max);

        List<Fund> funds = sql.list(
                "select id, name, total_amount from budget_sources order by sort_key(name), rowid",
                row -> new Fund(row.text("id"), row.text("name"), row.money("total_amount")));
        if (costs.getOrDefault(NO_SOURCE, CostRange.ZERO).max().isPositive()) {
            funds.add(0, new Fund(NO_SOURCE, UNASSIGNED, Money.ZERO));
        }
        return funds.stream()
                .map(fund -> {
                    CostRange cost = costs.getOrDefault(fund.id(), CostRange.ZERO);
                    return new BreakdownSource(
                            fund.id(),
                            fund.name(),
                            fund.total(),
                            cost.min(),
                            cost.max(),
                            least.getOrDefault(fund.id(), Money.ZERO),
                            most.getOrDefault(fund.id(), Money.ZERO));
                })
                .toList();
    }

    private static String sourceOf(LineCost line) {
        return Objects.requireNonNullElse(line.estimate().sourceId(), NO_SOURCE);
    }
}
