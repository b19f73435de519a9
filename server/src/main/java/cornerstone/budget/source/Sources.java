package cornerstone.budget.source;

import cornerstone.platform.store.Repository;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class Sources implements Repository<Source> {
    @Override
    public String noun() {
        return "budget source";
    }
}
