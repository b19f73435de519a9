package cornerstone.budget.line;

import cornerstone.account.user.CurrentUser;
import cornerstone.budget.category.CategoryService;
import cornerstone.budget.owner.LineOwner;
import cornerstone.budget.source.SourceService;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Sql;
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
    private final Sql sql;
    private final CategoryService categories;
    private final SourceService sources;
    private final ReferenceCheck references;
    private final SettingsService settings;
    private final CurrentUser currentUser;

    BudgetLineService(
            BudgetLines lines,
            BudgetLineQueries queries,
            Sql sql,
            CategoryService categories,
            SourceService sources,
            ReferenceCheck references,
            SettingsService settings,
            CurrentUser currentUser) {
        this.lines = lines;
        this.queries = queries;
        this.sql = sql;
        this.categories = categories;
        this.sources = sources;
        this.references = references;
        this.settings = settings;
        this.currentUser = currentUser;
    }

    @Transactional
    List<BudgetLineView> list(LineOwner owner) {
        owner.requireIn(sql);
        return queries.ownedBy(owner);
    }

    @Writes
    public BudgetLineView create(LineOwner owner, BudgetLineFields fields) {
        owner.requireIn(sql);
        return save(BudgetLine.of(owner, settings.current().vatRate(), currentUser.id()), fields);
    }

    @Writes
    BudgetLineView update(LineOwner owner, String id, BudgetLineFields fields) {
        return save(lines.existing(owner, id), fields);
    }

    @Writes
    void delete(LineOwner owner, String id) {
        BudgetLine line = lines.existing(owner, id);
        if (lines.isItemised(line, sql)) {
            throw new ApiException(ErrorCode.BUDGET_LINE_IN_USE, "An invoice or a quotation is on this line");
        }
        lines.delete(line);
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
