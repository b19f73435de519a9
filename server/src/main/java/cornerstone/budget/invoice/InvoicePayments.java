package cornerstone.budget.invoice;

import cornerstone.platform.store.Repository;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class InvoicePayments implements Repository<InvoicePayment> {
    @Override
    public String noun() {
        return "payment";
    }
}
