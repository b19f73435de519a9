package cornerstone.plan.baseline;

import cornerstone.platform.store.Repository;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class Baselines implements Repository<Baseline> {
    @Override
    public String noun() {
        return "baseline";
    }
}
