package cornerstone.budget.invoice;

import cornerstone.platform.store.Repository;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class Itemisations implements Repository<Itemisation> {
    @Override
    public String noun() {
        return "itemisation";
    }
}
