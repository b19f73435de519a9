package cornerstone.plan.household;

import cornerstone.project.label.Labels;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class HouseholdCategories implements Labels<HouseholdCategory> {
    @Override
    public String noun() {
        return "household category";
    }
}
