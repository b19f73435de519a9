package cornerstone.budget.invoice;

import cornerstone.platform.store.Repository;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class Invoices implements Repository<Invoice> {
    @Override
    public String noun() {
        return "invoice";
    }
}
