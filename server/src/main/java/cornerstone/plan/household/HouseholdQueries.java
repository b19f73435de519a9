package cornerstone.plan.household;

import cornerstone.plan.household.HouseholdCosts.Costs;
import cornerstone.plan.household.HouseholdDependency.Predecessor;
import cornerstone.plan.household.HouseholdPage.HouseholdRanges;
import cornerstone.plan.schedule.WorkStatus;
import cornerstone.plan.workitem.WorkItemPage.CountRange;
import cornerstone.platform.paging.AmountRange;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.References;
import cornerstone.project.settings.SettingsService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;

@ApplicationScoped
@Transactional
public class HouseholdQueries {
    private final Sql sql;
    private final SettingsService settings;
    private final HouseholdCosts costs;

    HouseholdQueries(Sql sql, SettingsService settings, HouseholdCosts costs) {
        this.sql = sql;
        this.settings = settings;
        this.costs = costs;
    }

    /** Answers 404 unless the item exists. */
    public void requireExisting(String id) {
        RecordType.HOUSEHOLD_ITEM.require(id, sql);
    }

    /** In the order of creation. */
    public List<HouseholdRef> deliveries(Where where) {
        LocalDate today = settings.today();
        return sql.list(
                HouseholdRef.SELECT + where.toSql() + " order by h.created_at, h.rowid",
                row -> HouseholdRef.of(row, today),
                where.arguments());
    }

    /** What each item waits for, by the item's id. */
    public Map<String, List<PredecessorId>> predecessors() {
        return sql.grouped(
                "select * from household_dependencies order by rowid", "household_item_id", PredecessorId::of);
    }

    HouseholdPage page(HouseholdFilter filter) {
        List<HouseholdSummary> all = summaries(filter.unbounded(), filter.orderBy());
        List<HouseholdSummary> matching =
                filter.inOrder(all.stream().filter(filter::isWithinBounds)).toList();
        List<Integer> lineCounts = all.isEmpty()
                ? List.of(0)
                : all.stream().map(HouseholdSummary::budgetLineCount).toList();
        return new HouseholdPage(
                filter.paging().of(matching),
                filter.paging().within(matching.size()),
                new HouseholdRanges(
                        AmountRange.of(
                                all.stream().map(item -> item.budgetSummary().totalPlanned())),
                        AmountRange.of(
                                all.stream().map(item -> item.budgetSummary().totalActual())),
                        new CountRange(Collections.min(lineCounts), Collections.max(lineCounts))));
    }

    /** Those of all pages, in the list's order. */
    public List<String> ids(HouseholdFilter filter) {
        return filter.inOrder(
                        summaries(filter.unbounded(), filter.orderBy()).stream().filter(filter::isWithinBounds))
                .map(item -> item.delivery().id())
                .toList();
    }

    HouseholdItemView detail(String id) {
        List<HouseholdDependency> dependencies = dependenciesOf(id);
        return new HouseholdItemView(
                summaries(Where.ANY.and("h.id = ?", id), "").get(0), dependencies, costs.subsidiesOf(id));
    }

    List<HouseholdDependency> dependenciesOf(String id) {
        requireExisting(id);
        References references = References.in(sql);
        return sql.list(
                """
                select d.*, w.status, w.area_id, coalesce(w.title, m.title) as title, coalesce(w.end_date, m.target_date) as end_date
                from household_dependencies d
                left join work_items w on w.id = d.work_item_id
                left join milestones m on m.id = d.milestone_id
                where d.household_item_id = ? order by d.rowid
                """,
                row -> {
                    PredecessorId before = PredecessorId.of(row);
                    WorkStatus status = before.predecessorType() == PredecessorType.WORK_ITEM
                            ? row.choice("status", WorkStatus.class)
                            : null;
                    return new HouseholdDependency(
                            id,
                            before,
                            new Predecessor(
                                    before.predecessorId(),
                                    row.text("title"),
                                    status,
                                    row.date("end_date"),
                                    references.area(row.textOrNull("area_id"))));
                },
                id);
    }

    private List<HouseholdSummary> summaries(Where where, String orderBy) {
        LocalDate today = settings.today();
        References references = References.in(sql);
        Map<String, Costs> costsByItem = costs.byItem();
        return sql.list(
                HouseholdRef.SELECT + where.toSql() + orderBy,
                row -> {
                    Costs cost = costsByItem.getOrDefault(row.text("id"), Costs.NONE);
                    return new HouseholdSummary(
                            HouseholdRef.of(row, today),
                            row.textOrNull("description"),
                            references.vendor(row.textOrNull("vendor_id")),
                            references.area(row.textOrNull("area_id")),
                            row.integer("quantity"),
                            row.textOrNull("url"),
                            row.dateOrNull("order_date"),
                            cost.lineCount(),
                            cost.budget().totalPlanned(),
                            cost.budget(),
                            references.user(row.textOrNull("created_by")),
                            row.instant("created_at"),
                            row.instant("updated_at"));
                },
                where.arguments());
    }
}
