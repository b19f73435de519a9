package cornerstone.budget.ledger;

import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.InvoiceKind;
import cornerstone.budget.cost.InvoiceStatus;
import cornerstone.budget.cost.Payment;
import cornerstone.budget.cost.Terms;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads invoices with their itemisations and payments, in three queries. */
final class Bills {
    private Bills() {}

    static List<Bill> all(Sql sql) {
        return read(sql, "true", "true");
    }

    static Optional<Bill> one(Sql sql, String id) {
        return read(sql, "id = ?", "invoice_id = ?", id).stream().findFirst();
    }

    private static List<Bill> read(Sql sql, String which, String whose, Object... arguments) {
        Map<String, List<Bill.Part>> parts = sql.grouped(
                "select rowid, * from itemisations where " + whose + " order by rowid",
                "invoice_id",
                row -> new Bill.Part(
                        row.text("id"), row.text("budget_line_id"), row.money("amount"), row.number("rowid")),
                arguments);
        Map<String, List<Payment>> payments = sql.grouped(
                "select * from payments where " + whose + " order by date, rowid",
                "invoice_id",
                Bills::payment,
                arguments);
        return sql.list(
                "select * from invoices where " + which + " order by rowid",
                row -> {
                    String id = row.text("id");
                    return new Bill(
                            id,
                            row.text("vendor_id"),
                            row.textOrNull("invoice_number"),
                            row.money("amount"),
                            row.date("date"),
                            row.choice("status", InvoiceStatus.class),
                            row.choice("kind", InvoiceKind.class),
                            terms(row),
                            parts.getOrDefault(id, List.of()),
                            payments.getOrDefault(id, List.of()));
                },
                arguments);
    }

    private static Terms terms(Row row) {
        BigDecimal percent = row.decimalOrNull("discount_percent");
        return new Terms(
                row.dateOrNull("due_date"),
                row.money("retained_amount"),
                row.dateOrNull("retained_until"),
                percent == null ? null : new Terms.CashDiscount(percent, row.date("discount_until")));
    }

    private static Payment payment(Row row) {
        return new Payment(
                row.text("id"),
                row.date("date"),
                row.money("amount"),
                row.money("discount"),
                row.textOrNull("budget_source_id"),
                row.dateOrNull("claimed_on"),
                row.textOrNull("note"),
                row.flag("planned"));
    }
}
