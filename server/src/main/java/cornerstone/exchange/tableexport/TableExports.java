package cornerstone.exchange.tableexport;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import cornerstone.budget.cost.Billing;
import cornerstone.budget.cost.Cost;
import cornerstone.budget.ledger.Ledger;
import cornerstone.budget.ledger.LedgerLine;
import cornerstone.exchange.layout.Heading;
import cornerstone.exchange.layout.Layout;
import cornerstone.exchange.layout.Layouts;
import cornerstone.exchange.layout.Predecessor;
import cornerstone.exchange.layout.ReportLayouts;
import cornerstone.exchange.layout.StoredRows;
import cornerstone.exchange.layout.StoredRows.Selection;
import cornerstone.exchange.layout.Wording;
import cornerstone.exchange.tableexport.TableExportResource.TableFormat;
import cornerstone.plan.planner.Planner;
import cornerstone.plan.schedule.Link;
import cornerstone.platform.Language;
import cornerstone.platform.Money;
import cornerstone.platform.store.Sql;
import cornerstone.project.privacy.Mask;
import cornerstone.project.privacy.Masks;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

@ApplicationScoped
@Transactional
class TableExports {
    private final Sql sql;
    private final Ledger ledger;
    private final Masks masks;

    TableExports(Sql sql, Ledger ledger, Masks masks) {
        this.sql = sql;
        this.ledger = ledger;
        this.masks = masks;
    }

    byte[] list(Layout layout, Selection selection, TableFormat format, Language language) {
        TableWriter writer = format == TableFormat.CSV ? new CsvTable(language) : new WorkbookTables(language);
        write(layout, selection, language, writer);
        if (format == TableFormat.XLSX && layout.equals(Layouts.INVOICES)) {
            List<String> invoiceIds = new StoredRows(sql, layout, selection).ids();
            ReportLayouts.OF_INVOICES.forEach(part -> write(part, partsOf(invoiceIds, part), language, writer));
        }
        return writer.finish();
    }

    private Selection partsOf(List<String> invoiceIds, Layout part) {
        String query = "select id from " + part.table() + " where invoice_id in (select value from json_each(?))";
        return new Selection(sql.list(query, row -> row.text("id"), invoiceIds), false);
    }

    byte[] project(Language language) {
        TableWriter writer = new WorkbookTables(language);
        Stream.concat(Layouts.ALL.stream(), ReportLayouts.ALL.stream())
                .forEach(layout -> write(layout, Selection.ALL, language, writer));
        return writer.finish();
    }

    private void write(Layout layout, Selection selection, Language language, TableWriter writer) {
        Mask mask = masks.current();
        List<Heading> headings = layout.exported();
        StoredRows rows = new StoredRows(sql, layout, selection);
        BiConsumer<String, ObjectNode> derived = derivedValues(layout, rows, language);
        writer.begin(layout.title().in(language), headings);
        rows.forEach(language, (id, values) -> {
            derived.accept(id, values);
            writer.add(headings.stream()
                    .map(heading -> shown(heading, values.path(heading.name()), language, mask))
                    .toList());
        });
    }

    private static JsonNode shown(Heading heading, JsonNode value, Language language, Mask mask) {
        if (value.isBoolean()) {
            boolean german = language == Language.DE;
            return TextNode.valueOf(value.booleanValue() ? (german ? "ja" : "yes") : (german ? "nein" : "no"));
        } else if (!value.isTextual()) {
            return value;
        }
        Wording choice = heading.choices().get(value.asText());
        return TextNode.valueOf(choice == null ? mask.field(heading.name(), value.asText()) : choice.in(language));
    }

    /** Fills the columns that SQL does not: money comes from the ledger, as on every screen. */
    private BiConsumer<String, ObjectNode> derivedValues(Layout layout, StoredRows rows, Language language) {
        return switch (layout.kind()) {
            case "work-items" -> links(rows.ids(), language);
            case "budget" -> costsBy(line -> line.core().id());
            case "household-items" -> costsBy(line -> line.owner().id());
            case "invoices" -> {
                Billing billing = ledger.billing();
                yield (id, values) -> {
                    values.set("paidAmount", nodeOf(billing.bill(id).paid()));
                    values.set("openAmount", nodeOf(billing.bill(id).open()));
                };
            }
            default -> (id, values) -> {};
        };
    }

    /** Numbers the rows from 1. A link to an item that is not among them is left out. */
    private BiConsumer<String, ObjectNode> links(List<String> ids, Language language) {
        Map<String, Integer> numbers = new HashMap<>();
        ids.forEach(id -> numbers.put(id, numbers.size() + 1));
        Map<String, String> predecessors = Planner.dependenciesIn(sql).stream()
                .filter(link -> numbers.containsKey(link.predecessorId()))
                .collect(Collectors.groupingBy(
                        Link::successorId,
                        Collectors.mapping(
                                link -> new Predecessor(
                                                String.valueOf(numbers.get(link.predecessorId())),
                                                link.type(),
                                                link.lagDays(),
                                                link.lagElapsed())
                                        .in(language),
                                Collectors.joining("; "))));
        return (id, values) -> values.put("id", numbers.get(id)).put("predecessors", predecessors.get(id));
    }

    private BiConsumer<String, ObjectNode> costsBy(Function<LedgerLine, String> recordId) {
        Map<String, Cost> costs =
                ledger.lines().stream().collect(Collectors.toMap(recordId, LedgerLine::cost, Cost::plus));
        return (id, values) -> {
            Cost cost = costs.getOrDefault(id, Cost.ZERO);
            values.set("gross", nodeOf(cost.gross()));
            values.set("actual", nodeOf(cost.actual()));
        };
    }

    private static JsonNode nodeOf(Money amount) {
        return DecimalNode.valueOf(BigDecimal.valueOf(amount.cents(), 2));
    }
}
