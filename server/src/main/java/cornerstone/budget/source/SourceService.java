package cornerstone.budget.source;

import cornerstone.account.user.CurrentUser;
import cornerstone.budget.cost.Funding;
import cornerstone.budget.ledger.Ledger;
import cornerstone.platform.Text;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.process.WarmingUp;
import cornerstone.platform.store.Repository;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.project.reference.References;
import cornerstone.project.settings.SettingsService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

@ApplicationScoped
public class SourceService {
    private static final Comparator<SourceView> LISTED =
            Comparator.comparing(SourceView::isDiscretionary).thenComparing(SourceView::name, Text.ALPHABETICAL);

    private final Sources sources;
    private final Ledger ledger;
    private final Sql sql;
    private final SettingsService settings;
    private final CurrentUser currentUser;
    private final Event<FundsChanged> changes;

    SourceService(
            Sources sources,
            Ledger ledger,
            Sql sql,
            SettingsService settings,
            CurrentUser currentUser,
            Event<FundsChanged> changes) {
        this.sources = sources;
        this.ledger = ledger;
        this.sql = sql;
        this.settings = settings;
        this.currentUser = currentUser;
        this.changes = changes;
    }

    @Transactional
    List<SourceView> list() {
        return sources.listAll(Repository.oldestFirst()).stream()
                .map(viewer())
                .sorted(LISTED)
                .toList();
    }

    void warm(@Observes WarmingUp warming) {
        warming.rehearse(list());
    }

    @Transactional
    public SourceView get(String id) {
        return viewer().apply(sources.existing(id));
    }

    /** Answers 404 unless the source exists. */
    @Transactional
    public void requireExisting(String id) {
        sources.existing(id);
    }

    /** Answers 400 at {@code path} unless the source exists. */
    @Transactional
    public void requireReferenced(String id, String path) {
        sources.referenced(id, path);
    }

    @Writes
    public SourceView create(SourceFields fields) {
        Source source = sources.save(Source.of(fields, currentUser.id()));
        changes.fire(new FundsChanged());
        return viewer().apply(source);
    }

    @Writes
    public SourceView update(String id, SourceFields fields) {
        Source source = sources.existing(id);
        source.change(fields);
        sources.save(source);
        if (fields.totalAmount().isSent()
                || fields.sourceType().isSent()
                || fields.status().isSent()) {
            changes.fire(new FundsChanged());
        }
        return viewer().apply(source);
    }

    @Writes
    void delete(String id) {
        Source source = sources.existing(id);
        if (source.isDiscretionary()) {
            throw new ApiException(ErrorCode.DISCRETIONARY_SOURCE, "The built-in source cannot be deleted");
        }
        if (sql.exists(
                "select 1 from budget_lines where budget_source_id = ?1 union all select 1 from payments where budget_source_id = ?1",
                id)) {
            throw new ApiException(ErrorCode.BUDGET_SOURCE_IN_USE, "This source still has budget lines or payments");
        }
        sources.delete(source);
    }

    private Function<Source, SourceView> viewer() {
        Funding funding = ledger.funding();
        References references = References.in(sql);
        LocalDate today = settings.today();
        return source -> source.view(funding, references, today);
    }
}
