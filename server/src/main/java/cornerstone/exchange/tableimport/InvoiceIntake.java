package cornerstone.exchange.tableimport;

import com.fasterxml.jackson.databind.node.ObjectNode;
import cornerstone.budget.invoice.InvoiceBatch;
import cornerstone.budget.invoice.InvoiceBatch.VendorsInvoice;
import cornerstone.budget.invoice.InvoiceFields;
import cornerstone.exchange.layout.NameKind;
import cornerstone.exchange.table.Table.TableRow;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Stream;

final class InvoiceIntake implements Intake {
    /** They break no rule, whatever else the row says. */
    private static final Map<String, String> STAND_INS = Map.of("amount", "-1000000000000", "date", "1900-01-01");

    private final Run run;
    private final BigDecimal projectVatRate;
    private boolean hasWarnedOfVat;

    InvoiceIntake(Run run) {
        this.run = run;
        this.projectVatRate = run.tools.settings().current().vatRate();
    }

    @Override
    public void complete(TableRow row) {
        ObjectNode values = row.values();
        if (values.has("amount") || !values.has("netAmount")) {
            return;
        }
        BigDecimal rate = values.has("vatRate") ? values.path("vatRate").decimalValue() : projectVatRate;
        BigDecimal net = values.path("netAmount").decimalValue();
        values.set("amount", Amounts.of(net.add(net.multiply(rate).movePointLeft(2))));
        if (!values.has("vatRate") && !hasWarnedOfVat) {
            hasWarnedOfVat = true;
            run.findings.warn(
                    row.line(),
                    "netAmount",
                    "vat_added",
                    "Invoices are kept gross, so %s %% VAT was added to net amounts".formatted(rate.toPlainString()),
                    Map.of("rate", rate));
        }
    }

    @Override
    public String likenessOf(ObjectNode values) {
        return values.has("invoiceNumber")
                ? Intake.likeness(values, "vendorName", "invoiceNumber")
                : Intake.likeness(values, "vendorName", "date", "amount");
    }

    @Override
    public boolean isOneOfAKind(ObjectNode values) {
        return values.has("invoiceNumber");
    }

    @Override
    public void check(TableRow row) {
        InvoiceBatch.check(invoiceOf(row).fields());
    }

    @Override
    public void store(Stream<TableRow> rows) {
        run.tools.invoices().create(rows.map(this::invoiceOf));
    }

    private VendorsInvoice invoiceOf(TableRow row) {
        ObjectNode json = run.withIds(row, NameKind.VENDOR);
        if (!json.has("kind") && json.path("amount").decimalValue().signum() < 0) {
            json.put("kind", "credit");
        }
        if (json.path("discountPercent").decimalValue().signum() != 0 && !json.has("discountUntil")) {
            run.findings.problem(
                    row.line(),
                    "discountPercent",
                    "discount_without_date",
                    "A cash discount needs the date until which it holds",
                    Map.of());
        } else if (json.has("discountPercent") && json.has("discountUntil")) {
            json.putObject("cashDiscount")
                    .<ObjectNode>set("percent", json.get("discountPercent"))
                    .set("until", json.get("discountUntil"));
        }
        return new VendorsInvoice(json.path("vendorId").asText(), run.request(json, InvoiceFields.class, STAND_INS));
    }
}
