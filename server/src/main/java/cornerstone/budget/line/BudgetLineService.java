package cornerstone.budget.line;

import cornerstone.account.user.CurrentUser;
import cornerstone.budget.category.CategoryService;
import cornerstone.budget.source.SourceService;
import cornerstone.plan.workitem.WorkItemQueries;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

@ApplicationScoped
public class BudgetLineService {
    private final BudgetLines lines;
    private final BudgetLineQueries queries;
    private final WorkItemQueries workItems;
    private final CategoryService categories;
    private final SourceService sources;
    private final CurrentUser currentUser;

    BudgetLineService(
            BudgetLines lines,
            BudgetLineQueries queries,
            WorkItemQueries workItems,
            CategoryService categories,
            SourceService sources,
            CurrentUser currentUser) {
        this.lines = lines;
        this.queries = queries;
        this.workItems = workItems;
        this.categories = categories;
        this.sources = sources;
        this.currentUser = currentUser;
    }

    @Transactional
    List<BudgetLineView> list(String workItemId) {
        workItems.requireExisting(workItemId);
        return queries.ownedBy(workItemId);
    }

    @Writes
    public BudgetLineView create(String workItemId, BudgetLineFields fields) {
        workItems.requireExisting(workItemId);
        return save(BudgetLine.of(workItemId, currentUser.id()), fields);
    }

    @Writes
    BudgetLineView update(String workItemId, String id, BudgetLineFields fields) {
        return save(lines.existing(workItemId, id), fields);
    }

    @Writes
    void delete(String workItemId, String id) {
        lines.delete(lines.existing(workItemId, id));
    }

    private BudgetLineView save(BudgetLine line, BudgetLineFields fields) {
        fields.budgetCategoryId().value().ifPresent(id -> categories.requireReferenced(id, "/budgetCategoryId"));
        fields.budgetSourceId().value().ifPresent(id -> sources.requireReferenced(id, "/budgetSourceId"));
        line.change(fields);
        return queries.detail(lines.save(line).id());
    }
}
