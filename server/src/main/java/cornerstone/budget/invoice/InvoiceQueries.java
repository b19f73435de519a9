package cornerstone.budget.invoice;

import cornerstone.budget.category.CategoryView;
import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.Billing;
import cornerstone.budget.cost.Dues;
import cornerstone.budget.invoice.InvoicePage.ConcernTallies;
import cornerstone.budget.invoice.InvoicePage.InvoiceRanges;
import cornerstone.budget.invoice.InvoicePage.InvoiceTotals;
import cornerstone.budget.invoice.InvoicePage.StatusTallies;
import cornerstone.budget.ledger.Ledger;
import cornerstone.budget.owner.LineOwner;
import cornerstone.budget.owner.Owners;
import cornerstone.platform.paging.AmountRange;
import cornerstone.platform.paging.SortOrder;
import cornerstone.platform.paging.Where;
import cornerstone.platform.process.WarmingUp;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.References;
import cornerstone.project.settings.SettingsService;
import cornerstone.project.vendor.VendorQueries;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;

@ApplicationScoped
@Transactional
public class InvoiceQueries {
    private final Sql sql;
    private final Ledger ledger;
    private final VendorQueries vendors;
    private final SettingsService settings;

    InvoiceQueries(Sql sql, Ledger ledger, VendorQueries vendors, SettingsService settings) {
        this.sql = sql;
        this.ledger = ledger;
        this.vendors = vendors;
        this.settings = settings;
    }

    InvoicePage page(InvoiceFilter filter) {
        LocalDate today = settings.today();
        Billing billing = ledger.billing();
        List<Bill> unbounded = bills(billing, filter.unbounded(), filter.orderBy()).stream()
                .filter(bill -> filter.concerns(bill, today))
                .toList();
        List<Bill> found = unbounded.stream().filter(filter::isWithinBounds).toList();
        return new InvoicePage(
                views(filter.paging().of(found)),
                filter.paging().within(found.size()),
                InvoiceTotals.of(found),
                StatusTallies.of(billing.bills()),
                ConcernTallies.of(billing.bills(), today),
                new InvoiceRanges(AmountRange.of(unbounded.stream().map(Bill::amount))));
    }

    /** Those of all pages, in the list's order. */
    public List<String> ids(InvoiceFilter filter) {
        LocalDate today = settings.today();
        return bills(ledger.billing(), filter.unbounded(), filter.orderBy()).stream()
                .filter(bill -> filter.concerns(bill, today) && filter.isWithinBounds(bill))
                .map(Bill::id)
                .toList();
    }

    List<InvoiceView> ofVendor(String vendorId) {
        vendors.get(vendorId);
        return views(bills(
                ledger.billing(), Where.ANY.and("i.vendor_id = ?", vendorId), SortOrder.DESC.toSql("i.date", "i")));
    }

    void warm(@Observes WarmingUp warming) {
        warming.rehearse(views(ledger.billing().bills().stream().limit(25).toList()));
    }

    /** The invoice, or 404. */
    InvoiceView get(String id) {
        return views(List.of(ledger.bill(id))).get(0);
    }

    private List<Bill> bills(Billing billing, Where where, String order) {
        return sql.list(
                "select i.id from invoices i join vendors v on v.id = i.vendor_id" + where.toSql() + order,
                row -> billing.bill(row.text("id")),
                where.arguments());
    }

    private List<InvoiceView> views(List<Bill> bills) {
        List<String> ids = bills.stream().map(Bill::id).toList();
        Map<String, List<ItemisationView>> itemisations = itemisationsOf(ids);
        References references = References.in(sql);
        LocalDate today = settings.today();
        return sql.list(
                "select key as place, iban, payment_reference, notes, created_by, created_at, updated_at from json_each(?) join invoices i on i.id = value order by place",
                row -> {
                    Bill bill = bills.get(row.integer("place"));
                    return new InvoiceView(
                            bill.id(),
                            bill.vendorId(),
                            Objects.requireNonNull(references.vendor(bill.vendorId()))
                                    .name(),
                            bill.number(),
                            bill.amount(),
                            bill.date(),
                            bill.status(),
                            bill.kind(),
                            bill.terms(),
                            row.textOrNull("iban"),
                            row.textOrNull("payment_reference"),
                            row.textOrNull("notes"),
                            itemisations.getOrDefault(bill.id(), List.of()),
                            bill.remaining(),
                            bill.payments(),
                            bill.paid(),
                            bill.saved(),
                            bill.open(),
                            Dues.of(bill, today),
                            references.user(row.textOrNull("created_by")),
                            row.instant("created_at"),
                            row.instant("updated_at"));
                },
                ids);
    }

    private Map<String, List<ItemisationView>> itemisationsOf(List<String> invoiceIds) {
        String from =
                " from itemisations p join budget_lines l on l.id = budget_line_id where invoice_id in (select value from json_each(?))";
        Owners owners = Owners.withIds(
                sql.list(
                        "select work_item_id, household_item_id" + from,
                        row -> LineOwner.of(row).id(),
                        invoiceIds),
                sql);
        Map<String, CategoryView> categories = CategoryView.allIn(sql);
        return sql.grouped(
                "select p.*, work_item_id, household_item_id, description, planned_amount, confidence, budget_category_id"
                        + from + " order by p.rowid",
                "invoice_id",
                row -> ItemisationView.of(row, owners, categories),
                invoiceIds);
    }
}
