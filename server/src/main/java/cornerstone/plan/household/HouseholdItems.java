package cornerstone.plan.household;

import cornerstone.platform.store.Repository;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class HouseholdItems implements Repository<HouseholdItem> {
    @Override
    public String noun() {
        return "household item";
    }
}
