package cornerstone.budget.ledger;

import cornerstone.budget.cost.Billing;
import cornerstone.budget.cost.Confidence;
import cornerstone.budget.cost.Cost;
import cornerstone.budget.cost.Estimate;
import cornerstone.budget.cost.LineCost;
import cornerstone.budget.cost.Price;
import cornerstone.budget.owner.LineOwner;
import cornerstone.platform.store.Row;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A stored budget line with its cost. */
public record LedgerLine(LineOwner owner, LineCore core, LineCost costed) {
    /** Reads a row of {@code budget_lines}. */
    public static LedgerLine of(Row row, Billing billing) {
        LineOwner owner = LineOwner.of(row);
        LineCost costed = LineCost.of(
                new Estimate(
                        row.text("id"),
                        owner.id(),
                        row.textOrNull("budget_category_id"),
                        row.textOrNull("budget_source_id"),
                        new Price(row.money("planned_amount"), row.flag("includes_vat"), row.decimal("vat_rate")),
                        row.choice("confidence", Confidence.class)),
                billing);
        return new LedgerLine(owner, LineCore.of(row, costed), costed);
    }

    public static List<LineCost> costsOf(List<LedgerLine> lines) {
        return lines.stream().map(LedgerLine::costed).toList();
    }

    public static Map<String, List<LedgerLine>> byOwnerId(List<LedgerLine> lines) {
        return lines.stream().collect(Collectors.groupingBy(line -> line.owner.id()));
    }

    public Cost cost() {
        return costed.cost();
    }

    /** Oldest first, quotations too. */
    public List<InvoiceLink> invoiceLinks() {
        return costed.shares().stream().map(InvoiceLink::of).toList();
    }
}
