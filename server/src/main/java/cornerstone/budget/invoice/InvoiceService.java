package cornerstone.budget.invoice;

import cornerstone.account.user.CurrentUser;
import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.InvoiceStatus;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Writes;
import cornerstone.project.vendor.VendorQueries;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.util.Optional;

@ApplicationScoped
public class InvoiceService {
    private final Invoices invoices;
    private final InvoiceQueries queries;
    private final ItemisationService itemisations;
    private final Reconciler reconciler;
    private final VendorQueries vendors;
    private final CurrentUser currentUser;
    private final Event<InvoiceCreated> creations;

    InvoiceService(
            Invoices invoices,
            InvoiceQueries queries,
            ItemisationService itemisations,
            Reconciler reconciler,
            VendorQueries vendors,
            CurrentUser currentUser,
            Event<InvoiceCreated> creations) {
        this.invoices = invoices;
        this.queries = queries;
        this.itemisations = itemisations;
        this.reconciler = reconciler;
        this.vendors = vendors;
        this.currentUser = currentUser;
        this.creations = creations;
    }

    @Writes
    public InvoiceView create(String vendorId, InvoiceFields fields) {
        Invoice invoice =
                Invoice.from(vendors.get(vendorId).id(), currentUser.id()).apply(fields);
        creations.fire(new InvoiceCreated(store(invoice, invoice.status(), fields)));
        return queries.get(invoice.id());
    }

    @Writes
    InvoiceView update(String vendorId, String id, InvoiceFields fields) {
        Invoice invoice = invoices.existingUnder("vendorId", vendorId, id);
        InvoiceStatus previous = invoice.status();
        store(invoice.apply(fields), previous, fields);
        return queries.get(id);
    }

    @Writes
    void delete(String vendorId, String id) {
        invoices.delete(invoices.existingUnder("vendorId", vendorId, id));
    }

    private Bill store(Invoice invoice, InvoiceStatus previous, InvoiceFields fields) {
        String id = invoices.save(invoice).id();
        fields.split().value().ifPresent(split -> itemisations.replaceAll(id, split));
        Bill bill = reconciler.reconcile(id, previous);
        Optional<InvoiceStatus> derived = bill.statusByPayments();
        if (derived.isPresent()
                && fields.status().isSent()
                && !derived.equals(fields.status().value())) {
            throw ApiException.conflict(
                    "STATUS_FOLLOWS_PAYMENTS", "The status of this invoice follows from its payments");
        }
        return bill;
    }
}
