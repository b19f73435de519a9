package cornerstone.budget.invoice;

import cornerstone.account.user.CurrentUser;
import cornerstone.budget.cost.InvoiceStatus;
import cornerstone.platform.store.Writes;
import cornerstone.project.vendor.VendorQueries;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

@ApplicationScoped
public class InvoiceService {
    private final Invoices invoices;
    private final InvoiceQueries queries;
    private final ItemisationService itemisations;
    private final Reconciler reconciler;
    private final VendorQueries vendors;
    private final CurrentUser currentUser;

    InvoiceService(
            Invoices invoices,
            InvoiceQueries queries,
            ItemisationService itemisations,
            Reconciler reconciler,
            VendorQueries vendors,
            CurrentUser currentUser) {
        this.invoices = invoices;
        this.queries = queries;
        this.itemisations = itemisations;
        this.reconciler = reconciler;
        this.vendors = vendors;
        this.currentUser = currentUser;
    }

    @Writes
    public InvoiceView create(String vendorId, InvoiceFields fields) {
        return store(Invoice.from(vendors.get(vendorId).id(), currentUser.id()), fields);
    }

    @Writes
    InvoiceView update(String vendorId, String id, InvoiceFields fields) {
        return store(invoices.existingUnder("vendorId", vendorId, id), fields);
    }

    @Writes
    void delete(String vendorId, String id) {
        invoices.delete(invoices.existingUnder("vendorId", vendorId, id));
    }

    private InvoiceView store(Invoice invoice, InvoiceFields fields) {
        String id = invoices.save(invoice.apply(fields)).id();
        fields.split().value().ifPresent(split -> itemisations.replaceAll(id, split));
        Optional<InvoiceStatus> derived = reconciler.reconcile(id).statusByPayments();
        if (derived.isPresent()
                && fields.status().isSent()
                && !derived.equals(fields.status().value())) {
            throw Reconciler.conflict(
                    "STATUS_FOLLOWS_PAYMENTS", "The status of this invoice follows from its payments");
        }
        return queries.get(id);
    }
}
