package cornerstone.budget.report;

import cornerstone.budget.ledger.Ledger;
import cornerstone.budget.ledger.LedgerLine;
import cornerstone.budget.source.SourceStatus;
import cornerstone.platform.Money;
import cornerstone.platform.process.WarmingUp;
import cornerstone.platform.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;

@ApplicationScoped
@Transactional
class OverviewQuery {
    private final Sql sql;
    private final Ledger ledger;

    OverviewQuery(Sql sql, Ledger ledger) {
        this.sql = sql;
        this.ledger = ledger;
    }

    void warm(@Observes WarmingUp warming) {
        warming.rehearse(overview());
    }

    BudgetOverview overview() {
        List<Money> funds = sql.list(
                "select total_amount from budget_sources where status = ?",
                row -> row.money("total_amount"),
                SourceStatus.ACTIVE);
        List<LedgerLine> lines = ledger.lines();
        return BudgetOverview.of(funds, lines, ledger.billing().unassigned(), ledger.paybacksOn(lines));
    }
}
