package cornerstone.budget.line;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Repository;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class BudgetLines implements Repository<BudgetLine> {
    @Override
    public String noun() {
        return "budget line";
    }

    /** A line that is addressed through another owner does not exist. */
    BudgetLine existing(String ownerId, String id) {
        return findByIdOptional(id)
                .filter(line -> line.belongsTo(ownerId))
                .orElseThrow(() -> ApiException.notFound(noun()));
    }
}
