package cornerstone.insight.forecast;

import cornerstone.budget.ledger.Ledger;
import cornerstone.budget.ledger.LedgerLine;
import cornerstone.budget.owner.Owners;
import cornerstone.plan.household.HouseholdQueries;
import cornerstone.plan.household.HouseholdRef;
import cornerstone.plan.milestone.MilestoneQueries;
import cornerstone.plan.milestone.MilestoneSummary;
import cornerstone.plan.planner.Planner;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

@ApplicationScoped
class ForecastQuery {
    private final Sql sql;
    private final Planner planner;
    private final MilestoneQueries milestones;
    private final HouseholdQueries household;
    private final Ledger ledger;

    ForecastQuery(Sql sql, Planner planner, MilestoneQueries milestones, HouseholdQueries household, Ledger ledger) {
        this.sql = sql;
        this.planner = planner;
        this.milestones = milestones;
        this.household = household;
        this.ledger = ledger;
    }

    /** The transaction ends before the simulation begins. */
    @Transactional
    Facts facts() {
        List<LedgerLine> lines = ledger.lines();
        return new Facts(
                planner.load(),
                work(),
                milestones.all().stream().map(MilestoneSummary::core).toList(),
                purchaseDays(),
                Owners.all(sql),
                lines,
                ledger.billing(),
                ledger.paybacksOn(lines),
                ledger.funding(),
                funds(),
                ForecastSettings.in(sql));
    }

    private Map<String, Facts.Work> work() {
        return sql.byId(
                "select id, optimistic_days, pessimistic_days, coalesce(assigned_vendor_id, assigned_user_id) is not null as assigned from work_items",
                row -> new Facts.Work(
                        row.integerOrNull("optimistic_days"),
                        row.integerOrNull("pessimistic_days"),
                        row.flag("assigned")));
    }

    private Map<String, LocalDate> purchaseDays() {
        Map<String, LocalDate> days = sql.byId(
                "select id, order_date from household_items where order_date is not null",
                row -> row.date("order_date"));
        for (HouseholdRef item : household.deliveries(Where.ANY)) {
            Stream.of(item.actualDeliveryDate(), item.targetDeliveryDate(), item.latestDeliveryDate())
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(day -> days.put(item.id(), day));
        }
        return days;
    }

    private List<Facts.Fund> funds() {
        return sql.list(
                "select *, status = 'ACTIVE' as active from budget_sources order by source_type = 'DISCRETIONARY', rowid",
                row -> new Facts.Fund(
                        row.text("id"),
                        row.text("name"),
                        row.money("total_amount"),
                        row.flag("active"),
                        row.decimalOrNull("commitment_rate"),
                        row.dateOrNull("commitment_from")));
    }
}
