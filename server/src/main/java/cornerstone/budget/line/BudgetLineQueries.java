package cornerstone.budget.line;

import cornerstone.budget.category.CategoryView;
import cornerstone.budget.ledger.Ledger;
import cornerstone.budget.source.SourceRef;
import cornerstone.plan.workitem.WorkItemBudgets;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.References;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

@ApplicationScoped
@Transactional
class BudgetLineQueries implements WorkItemBudgets {
    private final Sql sql;

    BudgetLineQueries(Sql sql) {
        this.sql = sql;
    }

    @Override
    public List<Line> of(String workItemId) {
        return List.copyOf(ownedBy(LineOwner.workItem(workItemId)));
    }

    List<BudgetLineView> ownedBy(LineOwner owner) {
        return sql.list(
                "select * from budget_lines where " + owner.column() + " = ? order by rowid", viewer(), owner.id());
    }

    BudgetLineView detail(String id) {
        return sql.first("select * from budget_lines where id = ?", viewer(), id)
                .orElseThrow();
    }

    private Function<Row, BudgetLineView> viewer() {
        Map<String, CategoryView> categoriesById = CategoryView.allIn(sql);
        Map<String, SourceRef> sources = SourceRef.loadAll(sql);
        References references = References.in(sql);
        return row -> {
            LineCore core = LineCore.of(row, Ledger.costOf(row));
            return new BudgetLineView(
                    core,
                    row.textOrNull("work_item_id"),
                    row.textOrNull("household_item_id"),
                    references.vendor(row.textOrNull("vendor_id")),
                    categoriesById.get(core.budgetCategoryId()),
                    sources.get(core.budgetSourceId()),
                    references.user(row.textOrNull("created_by")),
                    row.instant("created_at"),
                    row.instant("updated_at"));
        };
    }
}
