package cornerstone.budget.line;

import cornerstone.account.user.UserRef;
import cornerstone.budget.category.CategoryService;
import cornerstone.budget.category.CategoryView;
import cornerstone.budget.ledger.Ledger;
import cornerstone.budget.source.SourceRef;
import cornerstone.plan.workitem.WorkItemBudgets;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

@ApplicationScoped
@Transactional
class BudgetLineQueries implements WorkItemBudgets {
    private final Sql sql;
    private final CategoryService categories;

    BudgetLineQueries(Sql sql, CategoryService categories) {
        this.sql = sql;
        this.categories = categories;
    }

    @Override
    public List<Line> of(String workItemId) {
        return List.copyOf(ownedBy(workItemId));
    }

    List<BudgetLineView> ownedBy(String workItemId) {
        return sql.list("select * from budget_lines where work_item_id = ? order by rowid", viewer(), workItemId);
    }

    BudgetLineView detail(String id) {
        return sql.first("select * from budget_lines where id = ?", viewer(), id)
                .orElseThrow();
    }

    private Function<Row, BudgetLineView> viewer() {
        Map<String, CategoryView> categoriesById =
                categories.list().stream().collect(Collectors.toMap(CategoryView::id, category -> category));
        Map<String, SourceRef> sources = SourceRef.loadAll(sql);
        Map<String, UserRef> users = UserRef.loadAll(sql);
        return row -> {
            LineCore core = LineCore.of(row, Ledger.costOf(row));
            return new BudgetLineView(
                    core,
                    row.text("work_item_id"),
                    categoriesById.get(core.budgetCategoryId()),
                    sources.get(core.budgetSourceId()),
                    users.get(row.textOrNull("created_by")),
                    row.instant("created_at"),
                    row.instant("updated_at"));
        };
    }
}
