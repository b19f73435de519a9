package cornerstone.plan.milestone;

import cornerstone.plan.milestone.MilestoneView.WaitingWork;
import cornerstone.plan.milestone.WorkMilestones.MilestoneRef;
import cornerstone.plan.planner.MilestoneRole;
import cornerstone.plan.workitem.WorkItemQueries;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.References;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

@ApplicationScoped
@Transactional
public class MilestoneQueries {
    private static final String SUMMARIES = "select m.*, " + MilestoneCore.PROJECTED_DATE + """
             as projected_date,
                (select count(*) from milestone_links where milestone_id = m.id and kind = 'CONTRIBUTES') as contributing,
                (select count(*) from milestone_links where milestone_id = m.id and kind = 'WAITS') as waiting
            from milestones m
            """;

    private final Sql sql;
    private final WorkItemQueries workItems;

    MilestoneQueries(Sql sql, WorkItemQueries workItems) {
        this.sql = sql;
        this.workItems = workItems;
    }

    /** Answers 404 unless the milestone exists. */
    public void requireExisting(int id) {
        if (!sql.exists("select 1 from milestones where id = ?", id)) {
            throw ApiException.notFound("milestone");
        }
    }

    /** The earliest target first. */
    public List<MilestoneSummary> all() {
        return summaries("order by m.target_date, m.id");
    }

    MilestoneView detail(int id) {
        requireExisting(id);
        Where contributing = Where.ANY.and(
                "w.id in (select work_item_id from milestone_links where milestone_id = ? and kind = 'CONTRIBUTES')",
                id);
        return new MilestoneView(
                summaries("where m.id = ?", id).get(0), workItems.summaries(contributing), waitingFor(id));
    }

    List<WaitingWork> waitingFor(int id) {
        return sql.list("""
                select w.id, w.title from milestone_links l join work_items w on w.id = l.work_item_id
                where l.milestone_id = ? and l.kind = 'WAITS' order by l.rowid
                """, row -> new WaitingWork(row.text("id"), row.text("title")), id);
    }

    WorkMilestones ofWorkItem(String workItemId) {
        workItems.requireExisting(workItemId);
        return new WorkMilestones(
                linkedAs(MilestoneRole.WAITS, workItemId), linkedAs(MilestoneRole.CONTRIBUTES, workItemId));
    }

    private List<MilestoneRef> linkedAs(MilestoneRole role, String workItemId) {
        return sql.list(
                """
                select m.* from milestone_links l join milestones m on m.id = l.milestone_id
                where l.work_item_id = ? and l.kind = ? order by m.target_date, m.id
                """,
                row -> new MilestoneRef(row.integer("id"), row.text("title"), row.date("target_date")),
                workItemId,
                role);
    }

    private List<MilestoneSummary> summaries(String ending, Object... arguments) {
        References references = References.in(sql);
        return sql.list(
                SUMMARIES + ending,
                row -> new MilestoneSummary(
                        MilestoneCore.of(row),
                        row.textOrNull("description"),
                        row.integer("contributing"),
                        row.integer("waiting"),
                        references.user(row.textOrNull("created_by")),
                        row.instant("created_at"),
                        row.instant("updated_at")),
                arguments);
    }
}
