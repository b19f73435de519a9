package cornerstone.budget.source;

import cornerstone.account.user.CurrentUser;
import cornerstone.account.user.UserRef;
import cornerstone.budget.cost.Cost;
import cornerstone.budget.ledger.Charge;
import cornerstone.budget.ledger.Ledger;
import cornerstone.platform.Text;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Repository;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

@ApplicationScoped
public class SourceService {
    private static final Comparator<SourceView> LISTED =
            Comparator.comparing(SourceView::isDiscretionary).thenComparing(SourceView::name, Text.ALPHABETICAL);

    private final Sources sources;
    private final Ledger ledger;
    private final Sql sql;
    private final CurrentUser currentUser;

    SourceService(Sources sources, Ledger ledger, Sql sql, CurrentUser currentUser) {
        this.sources = sources;
        this.ledger = ledger;
        this.sql = sql;
        this.currentUser = currentUser;
    }

    @Transactional
    List<SourceView> list() {
        return sources.listAll(Repository.oldestFirst()).stream()
                .map(viewer())
                .sorted(LISTED)
                .toList();
    }

    @Transactional
    SourceView get(String id) {
        return viewer().apply(sources.existing(id));
    }

    /** Answers 400 at {@code path} unless the source exists. */
    @Transactional
    public void requireReferenced(String id, String path) {
        sources.referenced(id, path);
    }

    @Writes
    public SourceView create(SourceFields fields) {
        return viewer().apply(sources.save(Source.of(fields, currentUser.id())));
    }

    @Writes
    public SourceView update(String id, SourceFields fields) {
        Source source = sources.existing(id);
        source.change(fields);
        return viewer().apply(sources.save(source));
    }

    @Writes
    void delete(String id) {
        Source source = sources.existing(id);
        if (source.isDiscretionary()) {
            throw new ApiException(ErrorCode.DISCRETIONARY_SOURCE, "The built-in source cannot be deleted");
        }
        if (sql.exists("select 1 from budget_lines where budget_source_id = ?", id)) {
            throw new ApiException(ErrorCode.BUDGET_SOURCE_IN_USE, "Budget lines are still paid from this source");
        }
        sources.delete(source);
    }

    private Function<Source, SourceView> viewer() {
        Map<String, Cost> costs = Charge.bySource(ledger.charges());
        Map<String, UserRef> users = UserRef.loadAll(sql);
        return source -> source.view(costs, users);
    }
}
