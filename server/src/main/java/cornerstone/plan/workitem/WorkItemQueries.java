package cornerstone.plan.workitem;

import cornerstone.plan.schedule.DependencyType;
import cornerstone.plan.workitem.WorkItemPage.CountRange;
import cornerstone.plan.workitem.WorkItemPage.WorkItemRanges;
import cornerstone.plan.workitem.WorkLinks.WorkLink;
import cornerstone.platform.paging.SortOrder;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.Assignments;
import cornerstone.project.reference.References;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

@ApplicationScoped
@Transactional
public class WorkItemQueries {

    private final Sql sql;
    private final WorkItemBudgets budgets;
    private final Assignments assignments;

    WorkItemQueries(Sql sql, WorkItemBudgets budgets, Assignments assignments) {
        this.assignments = assignments;
        this.sql = sql;
        this.budgets = budgets;
    }

    /** Answers 404 unless the work item exists. For the features that attach something to one. */
    public void requireExisting(String id) {
        RecordType.WORK_ITEM.require(id, sql);
    }

    WorkItemPage page(WorkItemFilter filter) {
        Where unbounded = filter.unbounded(withinReach());
        Where where = filter.bounded(unbounded, lineCount());
        return new WorkItemPage(
                summaries(where, filter.orderBy() + filter.paging().toSql()),
                filter.paging().within(sql.count(" from work_items w" + where.toSql(), where.arguments())),
                rangesOf(unbounded));
    }

    /** Those of all pages, in the list's order. */
    public List<String> ids(WorkItemFilter filter) {
        Where where = filter.bounded(filter.unbounded(withinReach()), lineCount());
        return sql.list(
                "select w.id from work_items w" + where.toSql() + filter.orderBy(),
                row -> row.text("id"),
                where.arguments());
    }

    /** The work items {@code w} that pass, the earliest first. */
    public List<WorkSummary> summaries(Where where) {
        return summaries(where, SortOrder.ASC.toSql("w.start_date", "w"));
    }

    WorkItemView detail(String id) {
        if (!assignments.cover(RecordType.WORK_ITEM, id)) {
            throw RecordType.WORK_ITEM.notFound();
        }
        List<SubtaskView> subtasks = subtasksOf(id);
        References references = References.in(sql);
        WorkLinks links = linksOf(id, references);
        List<WorkItemBudgets.Line> lines = assignments.areBinding() ? List.of() : budgets.of(id);
        return sql.first(
                        "select * from work_items where id = ?",
                        row -> new WorkItemView(
                                WorkCore.of(row, references),
                                row.textOrNull("description"),
                                row.integerOrNull("optimistic_days"),
                                row.integerOrNull("pessimistic_days"),
                                row.dateOrNull("start_after"),
                                row.dateOrNull("start_before"),
                                references.user(row.textOrNull("created_by")),
                                subtasks,
                                links,
                                lines,
                                row.instant("created_at"),
                                row.instant("updated_at")),
                        id)
                .orElseThrow();
    }

    public List<SubtaskView> subtasksOf(String id) {
        requireExisting(id);
        return sql.list(
                "select * from subtasks where work_item_id = ? order by sort_order, created_at, rowid",
                row -> new SubtaskView(
                        row.text("id"),
                        row.text("title"),
                        row.flag("completed"),
                        row.integer("sort_order"),
                        row.instant("created_at"),
                        row.instant("updated_at")),
                id);
    }

    public WorkLinks linksOf(String id) {
        requireExisting(id);
        return linksOf(id, References.in(sql));
    }

    /** The phases in use, in the order in which they begin. */
    List<String> phases() {
        return sql.list(
                "select phase from work_items where phase is not null group by phase order by min(start_date), phase",
                row -> row.text("phase"));
    }

    private WorkLinks linksOf(String id, References references) {
        return new WorkLinks(
                links("predecessor_id", "successor_id", id, references),
                links("successor_id", "predecessor_id", id, references));
    }

    private List<WorkLink> links(String otherEnd, String ownEnd, String id, References references) {
        Where where = withinReach().and("d." + ownEnd + " = ?", id);
        return sql.list(
                selectSummary() + ", d.* from dependencies d join work_items w on w.id = d." + otherEnd + where.toSql()
                        + " order by d.rowid",
                row -> new WorkLink(
                        summary(row, references),
                        row.choice("dependency_type", DependencyType.class),
                        row.integer("lead_lag_days"),
                        row.flag("lag_elapsed")),
                where.arguments());
    }

    private WorkItemRanges rangesOf(Where where) {
        return sql.first(
                        "select min(line_count) as least, max(line_count) as most from (" + selectSummary()
                                + " from work_items w" + where.toSql() + ")",
                        row -> new WorkItemRanges(new CountRange(row.integer("least"), row.integer("most"))),
                        where.arguments())
                .orElseThrow();
    }

    private List<WorkSummary> summaries(Where where, String ending) {
        References references = References.in(sql);
        return sql.list(
                selectSummary() + " from work_items w" + where.toSql() + ending,
                row -> summary(row, references),
                where.arguments());
    }

    private Where withinReach() {
        return assignments.reach("w.assigned_vendor_id");
    }

    private String selectSummary() {
        return "select w.*, " + lineCount() + " as line_count";
    }

    /** To a contractor no work item has a budget line, also in filters and ranges. */
    private String lineCount() {
        return assignments.areBinding() ? "0" : "(select count(*) from budget_lines b where b.work_item_id = w.id)";
    }

    private static WorkSummary summary(Row row, References references) {
        return new WorkSummary(
                WorkCore.of(row, references),
                row.integer("line_count"),
                row.instant("created_at"),
                row.instant("updated_at"));
    }
}
