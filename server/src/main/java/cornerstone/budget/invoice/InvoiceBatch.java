package cornerstone.budget.invoice;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.stream.Stream;

/** Creates many invoices in linear time, without a split, and announces none. The caller vouches for their vendors. */
@ApplicationScoped
public class InvoiceBatch {
    public record VendorsInvoice(String vendorId, InvoiceFields fields) {}

    private final Invoices invoices;
    private final CurrentUser currentUser;

    InvoiceBatch(Invoices invoices, CurrentUser currentUser) {
        this.invoices = invoices;
        this.currentUser = currentUser;
    }

    /** Refuses what creating it would refuse. */
    public static void check(InvoiceFields fields) {
        Invoice.from("", "").apply(fields);
    }

    @Writes
    public void create(Stream<VendorsInvoice> all) {
        String author = currentUser.id();
        invoices.saveAll(
                all.map(invoice -> Invoice.from(invoice.vendorId(), author).apply(invoice.fields())));
    }
}
