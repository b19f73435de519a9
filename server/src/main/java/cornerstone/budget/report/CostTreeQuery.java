package cornerstone.budget.report;

import cornerstone.budget.category.CategoryView;
import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.Cost;
import cornerstone.budget.cost.Share;
import cornerstone.budget.ledger.Ledger;
import cornerstone.budget.ledger.LedgerLine;
import cornerstone.budget.owner.Owners;
import cornerstone.budget.report.CostTree.CostGroup;
import cornerstone.budget.report.CostTree.CostItem;
import cornerstone.budget.report.CostTree.CostLine;
import cornerstone.budget.report.CostTree.GroupLabel;
import cornerstone.budget.report.CostTree.Grouping;
import cornerstone.budget.report.CostTree.Unassigned;
import cornerstone.budget.report.CostTree.UnassignedInvoice;
import cornerstone.budget.source.SourceRef;
import cornerstone.platform.store.Sql;
import cornerstone.project.area.AreaService;
import cornerstone.project.area.AreaView;
import cornerstone.project.reference.References;
import cornerstone.project.reference.VendorRef;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class CostTreeQuery {
    private record Entry(Owners.Item item, LedgerLine line) {}

    private static final Comparator<CostGroup> DEAREST_FIRST = Comparator.comparing(
                    (CostGroup group) -> group.figures().expected())
            .reversed();

    private final Sql sql;
    private final Ledger ledger;
    private final AreaService areas;

    CostTreeQuery(Sql sql, Ledger ledger, AreaService areas) {
        this.sql = sql;
        this.ledger = ledger;
        this.areas = areas;
    }

    CostTree tree(Grouping grouping) {
        List<LedgerLine> lines = ledger.lines();
        Map<String, List<LedgerLine>> byOwner = LedgerLine.byOwnerId(lines);
        List<Entry> entries = Owners.all(sql).byName().stream()
                .flatMap(item ->
                        byOwner.getOrDefault(item.id(), List.of()).stream().map(line -> new Entry(item, line)))
                .toList();
        List<Share> rests = ledger.billing().unassigned();
        References references = References.in(sql);
        Function<Entry, Optional<VendorRef>> vendorOf = entry -> Optional.ofNullable(entry.item.vendor())
                .or(() ->
                        Optional.ofNullable(references.vendor(entry.line.core().vendorId())));
        Map<String, CategoryView> categories = CategoryView.allIn(sql);
        Map<String, SourceRef> sources = SourceRef.loadAll(sql);

        List<CostGroup> groups = switch (grouping) {
            case AREA -> byArea(AreaTree.of(entries, entry -> entry.item.area(), areas.all()));
            case CATEGORY ->
                byLabel(
                        entries,
                        entry -> Optional.ofNullable(
                                        categories.get(entry.line.core().budgetCategoryId()))
                                .map(it -> new GroupLabel(it.id(), it.name(), it.color(), it.translationKey())));
            case TRADE ->
                byLabel(
                        entries,
                        entry -> vendorOf.apply(entry)
                                .map(VendorRef::trade)
                                .map(it -> new GroupLabel(it.id(), it.name(), it.color(), it.translationKey())));
            case VENDOR ->
                byLabel(
                        entries,
                        entry -> vendorOf.apply(entry).map(it -> new GroupLabel(it.id(), it.name(), null, null)));
            case SOURCE ->
                byLabel(
                        entries,
                        entry -> Optional.ofNullable(
                                        sources.get(entry.line.core().budgetSourceId()))
                                .map(it -> new GroupLabel(it.id(), it.name(), null, null)));
        };
        return new CostTree(
                groups,
                unassigned(rests, references),
                Figures.of(Cost.sum(lines, LedgerLine::cost).plus(Cost.sum(rests, Share::cost))));
    }

    private static List<CostGroup> byArea(List<AreaTree.Node<Entry>> nodes) {
        return nodes.stream()
                .map(node -> {
                    AreaView area = node.area();
                    return group(
                            area == null ? null : new GroupLabel(area.id(), area.name(), area.color(), null),
                            node.own(),
                            byArea(node.children()));
                })
                .toList();
    }

    private static List<CostGroup> byLabel(List<Entry> entries, Function<Entry, Optional<GroupLabel>> labelOf) {
        return entries.stream()
                .collect(Collectors.groupingBy(labelOf, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> group(group.getKey().orElse(null), group.getValue(), List.of()))
                .sorted(DEAREST_FIRST)
                .toList();
    }

    private static CostGroup group(@Nullable GroupLabel label, List<Entry> entries, List<CostGroup> children) {
        List<CostItem> items = entries.stream()
                .collect(Collectors.groupingBy(entry -> entry.item.id(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(CostTreeQuery::item)
                .toList();
        return new CostGroup(
                label,
                Figures.sum(Stream.concat(
                        items.stream().map(CostItem::figures), children.stream().map(CostGroup::figures))),
                children,
                items);
    }

    private static CostItem item(List<Entry> entries) {
        Owners.Item item = entries.get(0).item;
        List<CostLine> lines = entries.stream()
                .map(Entry::line)
                .map(line -> new CostLine(line.core(), Figures.of(line.cost()), line.invoiceLinks()))
                .toList();
        return new CostItem(
                item.type(), item.id(), item.name(), Figures.sum(lines.stream().map(CostLine::figures)), lines);
    }

    private static Unassigned unassigned(List<Share> rests, References references) {
        List<UnassignedInvoice> invoices = rests.stream()
                .map(rest -> {
                    Bill bill = rest.bill();
                    return new UnassignedInvoice(
                            bill.id(),
                            bill.number(),
                            Objects.requireNonNull(references.vendor(bill.vendorId()))
                                    .name(),
                            bill.date(),
                            Figures.of(rest.cost()));
                })
                .toList();
        return new Unassigned(Figures.sum(invoices.stream().map(UnassignedInvoice::figures)), invoices);
    }
}
