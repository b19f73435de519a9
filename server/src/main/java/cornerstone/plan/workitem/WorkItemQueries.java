package cornerstone.plan.workitem;

import cornerstone.account.user.UserRef;
import cornerstone.plan.schedule.DependencyType;
import cornerstone.plan.workitem.WorkItemPage.CountRange;
import cornerstone.plan.workitem.WorkItemPage.WorkItemRanges;
import cornerstone.plan.workitem.WorkLinks.WorkLink;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;

@ApplicationScoped
@Transactional
public class WorkItemQueries {
    private static final String SUMMARY = "w.*, " + WorkItemFilter.LINE_COUNT + " as line_count";

    private final Sql sql;
    private final WorkItemBudgets budgets;

    WorkItemQueries(Sql sql, WorkItemBudgets budgets) {
        this.sql = sql;
        this.budgets = budgets;
    }

    /** Answers 404 unless the work item exists. For the features that attach something to one. */
    public void requireExisting(String id) {
        if (!sql.exists("select 1 from work_items where id = ?", id)) {
            throw ApiException.notFound("work item");
        }
    }

    WorkItemPage page(WorkItemFilter filter) {
        Where where = filter.where();
        int total = sql.first(
                        "select count(*) as total from work_items w" + where.toSql(),
                        row -> row.integer("total"),
                        where.arguments())
                .orElseThrow();
        List<WorkSummary> items = sql.list(
                "select " + SUMMARY + " from work_items w" + where.toSql() + filter.orderBy()
                        + filter.paging().toSql(),
                WorkItemQueries::summary,
                where.arguments());
        return new WorkItemPage(items, filter.paging().within(total), rangesOf(filter.unbounded()));
    }

    private WorkItemRanges rangesOf(Where where) {
        return sql.first(
                        "select min(line_count) as least, max(line_count) as most from (select " + SUMMARY
                                + " from work_items w" + where.toSql() + ")",
                        row -> new WorkItemRanges(new CountRange(row.integer("least"), row.integer("most"))),
                        where.arguments())
                .orElseThrow();
    }

    WorkItemView detail(String id) {
        WorkLinks links = linksOf(id);
        List<WorkItemBudgets.Line> lines = budgets.of(id);
        Map<String, UserRef> users = UserRef.loadAll(sql);
        return sql.first(
                        "select * from work_items where id = ?",
                        row -> new WorkItemView(
                                WorkCore.of(row),
                                row.textOrNull("description"),
                                row.dateOrNull("start_after"),
                                row.dateOrNull("start_before"),
                                users.get(row.textOrNull("created_by")),
                                links,
                                lines,
                                row.instant("created_at"),
                                row.instant("updated_at")),
                        id)
                .orElseThrow();
    }

    public WorkLinks linksOf(String id) {
        requireExisting(id);
        return new WorkLinks(links("predecessor_id", "successor_id", id), links("successor_id", "predecessor_id", id));
    }

    private List<WorkLink> links(String otherEnd, String ownEnd, String id) {
        return sql.list(
                "select " + SUMMARY + ", d.* from dependencies d join work_items w on w.id = d." + otherEnd
                        + " where d." + ownEnd + " = ? order by d.rowid",
                row -> new WorkLink(
                        summary(row),
                        row.choice("dependency_type", DependencyType.class),
                        row.integer("lead_lag_days")),
                id);
    }

    private static WorkSummary summary(Row row) {
        return new WorkSummary(
                WorkCore.of(row), row.integer("line_count"), row.instant("created_at"), row.instant("updated_at"));
    }
}
