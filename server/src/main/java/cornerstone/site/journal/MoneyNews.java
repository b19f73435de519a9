package cornerstone.site.journal;

import cornerstone.budget.category.CategoryView;
import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.Cost;
import cornerstone.budget.invoice.InvoiceCreated;
import cornerstone.budget.invoice.InvoiceStatusChanged;
import cornerstone.budget.ledger.Ledger;
import cornerstone.budget.subsidy.SubsidyStatusChanged;
import cornerstone.platform.store.ChangeEnding;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.References;
import cornerstone.site.diary.EntryType;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

@Singleton
record MoneyNews(Journal journal, Sql sql, Ledger ledger) {
    void tellOfInvoice(@Observes InvoiceCreated created) {
        Bill bill = created.bill();
        journal.write(() -> List.of(about(
                bill,
                Note.of(
                        EntryType.INVOICE_CREATED,
                        RecordType.INVOICE,
                        bill.id(),
                        nameOf(bill),
                        "%s was entered, for %s.".formatted(nameOf(bill), bill.amount())))));
    }

    void tellOfInvoiceStatus(@Observes InvoiceStatusChanged change) {
        Bill bill = change.bill();
        journal.write(() -> List.of(about(
                bill,
                Note.ofStatus(
                        EntryType.INVOICE_STATUS,
                        RecordType.INVOICE,
                        bill.id(),
                        nameOf(bill),
                        change.previous(),
                        change.next()))));
    }

    void tellOfSubsidy(@Observes SubsidyStatusChanged change) {
        journal.write(() -> List.of(Note.ofStatus(
                EntryType.SUBSIDY_STATUS,
                RecordType.SUBSIDY_PROGRAM,
                change.programId(),
                change.name(),
                change.previous(),
                change.next())));
    }

    /** Many kinds of change can take a category over its plan, down to deleting a work item. So each is looked at. */
    void tellOfOverspending(@Observes ChangeEnding change) {
        journal.write(() -> {
            Map<String, Cost> overspent = ledger.overspentCategories();
            Set<String> known = Set.copyOf(sql.list("select id from overspent_categories", row -> row.text("id")));
            if (known.equals(overspent.keySet())) {
                return List.of();
            }
            sql.update("delete from overspent_categories");
            sql.updateEach("insert into overspent_categories values (?)", overspent.keySet(), List::of);
            return CategoryView.allIn(sql).values().stream()
                    .filter(category -> overspent.containsKey(category.id()) && !known.contains(category.id()))
                    .map(category -> breach(category, overspent.getOrDefault(category.id(), Cost.ZERO)))
                    .toList();
        });
    }

    private static Note breach(CategoryView category, Cost cost) {
        return Note.of(
                        EntryType.BUDGET_BREACH,
                        RecordType.BUDGET_CATEGORY,
                        category.id(),
                        category.name(),
                        "%s has cost %s, more than the %s planned."
                                .formatted(category.name(), cost.actual(), cost.gross()))
                .with("name", category.name())
                .with("translationKey", category.translationKey())
                .with("actualAmount", cost.actual())
                .with("plannedAmount", cost.gross());
    }

    private Note about(Bill bill, Note note) {
        return note.with("vendorName", vendorOf(bill))
                .with("invoiceNumber", bill.number())
                .with("amount", bill.amount())
                .with("status", bill.status());
    }

    private String nameOf(Bill bill) {
        return (bill.isQuotation() ? "Quotation" : "Invoice") + (bill.number() == null ? "" : " " + bill.number())
                + " from " + vendorOf(bill);
    }

    private String vendorOf(Bill bill) {
        return Objects.requireNonNull(References.in(sql).vendor(bill.vendorId()))
                .name();
    }
}
