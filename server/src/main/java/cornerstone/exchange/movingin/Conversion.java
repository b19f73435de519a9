package cornerstone.exchange.movingin;

import cornerstone.budget.ledger.Ledger;
import cornerstone.plan.planner.Planner;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.project.settings.SettingsService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.List;
import java.util.Map;

/** Fills our empty database from the old one. It is one transaction, so an interrupted conversion leaves nothing. */
@ApplicationScoped
class Conversion {
    private final Sql sql;
    private final Configuration configuration;
    private final SettingsService settings;
    private final Planner planner;
    private final Ledger ledger;
    private final Reports reports;
    private final Clock clock;

    Conversion(
            Sql sql,
            Configuration configuration,
            SettingsService settings,
            Planner planner,
            Ledger ledger,
            Reports reports,
            Clock clock) {
        this.sql = sql;
        this.configuration = configuration;
        this.settings = settings;
        this.planner = planner;
        this.ledger = ledger;
        this.reports = reports;
        this.clock = clock;
    }

    @Transactional
    boolean isDone() {
        return sql.exists("select 1 from moving_in");
    }

    @Writes
    void run(OldDatabase old, List<String> migrations, Map<String, OldPictures.Placed> pictures, Original original) {
        Move move = new Move(old, sql, clock.instant());
        migrations.stream()
                .filter(OldFormat::isUnknown)
                .forEach(name -> move.note(Finding.of(Remark.UNKNOWN_MIGRATION, Subject.named(name))));
        BigDecimal vatRate = configuration.formerVatRate();
        new PeopleMove(move).run();
        new ListsMove(move).run();
        new ProjectMove(move).run(vatRate);
        new PlanMove(move).run(settings.current().zone());
        new BudgetMove(move, vatRate, migrations.contains(OldFormat.NET_AMOUNTS)).run();
        new InvoiceMove(move).run();
        new DiaryMove(move).run();
        new AttachedMove(move).run(pictures);
        new ScheduleRepair(move, planner).run();
        new ChangedTotals(move).run();

        // Moving in is no news, neither for the diary nor for the history.
        sql.updateEach(
                "insert into overspent_categories values (?)",
                ledger.overspentCategories().keySet(),
                List::of);
        sql.update("delete from row_changes");
        reports.store(move, original);
    }
}
