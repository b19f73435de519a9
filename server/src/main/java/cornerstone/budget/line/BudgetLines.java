package cornerstone.budget.line;

import cornerstone.platform.store.Repository;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class BudgetLines implements Repository<BudgetLine> {
    @Override
    public String noun() {
        return "budget line";
    }

    BudgetLine existing(LineOwner owner, String id) {
        return existingUnder(owner.field(), owner.id(), id);
    }
}
