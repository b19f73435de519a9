package cornerstone.budget.line;

import cornerstone.account.user.CurrentUser;
import cornerstone.budget.category.CategoryService;
import cornerstone.budget.source.SourceService;
import cornerstone.plan.household.HouseholdQueries;
import cornerstone.plan.workitem.WorkItemQueries;
import cornerstone.platform.store.Writes;
import cornerstone.project.reference.ReferenceCheck;
import cornerstone.project.settings.SettingsService;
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
    private final HouseholdQueries householdItems;
    private final ReferenceCheck references;
    private final SettingsService settings;
    private final CurrentUser currentUser;

    BudgetLineService(
            BudgetLines lines,
            BudgetLineQueries queries,
            WorkItemQueries workItems,
            CategoryService categories,
            SourceService sources,
            HouseholdQueries householdItems,
            ReferenceCheck references,
            SettingsService settings,
            CurrentUser currentUser) {
        this.lines = lines;
        this.queries = queries;
        this.workItems = workItems;
        this.categories = categories;
        this.sources = sources;
        this.householdItems = householdItems;
        this.references = references;
        this.settings = settings;
        this.currentUser = currentUser;
    }

    @Transactional
    List<BudgetLineView> list(LineOwner owner) {
        requireExisting(owner);
        return queries.ownedBy(owner);
    }

    @Writes
    public BudgetLineView create(LineOwner owner, BudgetLineFields fields) {
        requireExisting(owner);
        return save(BudgetLine.of(owner, settings.current().vatRate(), currentUser.id()), fields);
    }

    @Writes
    BudgetLineView update(LineOwner owner, String id, BudgetLineFields fields) {
        return save(lines.existing(owner, id), fields);
    }

    @Writes
    void delete(LineOwner owner, String id) {
        lines.delete(lines.existing(owner, id));
    }

    private void requireExisting(LineOwner owner) {
        if (owner.isWorkItem()) {
            workItems.requireExisting(owner.id());
        } else {
            householdItems.requireExisting(owner.id());
        }
    }

    private BudgetLineView save(BudgetLine line, BudgetLineFields fields) {
        if (!line.isOfHouseholdItem()) {
            fields.budgetCategoryId().value().ifPresent(id -> categories.requireReferenced(id, "/budgetCategoryId"));
        }
        references.vendor(fields.vendorId(), "/vendorId");
        fields.budgetSourceId().value().ifPresent(id -> sources.requireReferenced(id, "/budgetSourceId"));
        line.change(fields);
        return queries.detail(lines.save(line).id());
    }
}
