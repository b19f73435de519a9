package cornerstone.budget.line;

import cornerstone.budget.owner.LineOwner;
import cornerstone.platform.store.Repository;
import cornerstone.platform.store.Sql;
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

    boolean isItemised(BudgetLine line, Sql sql) {
        return sql.exists("select 1 from itemisations where budget_line_id = ?", line.id());
    }
}
