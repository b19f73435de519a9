package cornerstone.plan.milestone;

import cornerstone.plan.planner.MilestoneRole;
import cornerstone.plan.planner.Planner;
import cornerstone.plan.workitem.WorkItemQueries;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Links between milestones and work items. The routes of both sides end here. */
@ApplicationScoped
class MilestoneLinks {
    private static final String INSERT = "insert into milestone_links (milestone_id, work_item_id, kind) ";

    private final Sql sql;
    private final MilestoneQueries milestones;
    private final WorkItemQueries workItems;
    private final Planner planner;

    MilestoneLinks(Sql sql, MilestoneQueries milestones, WorkItemQueries workItems, Planner planner) {
        this.sql = sql;
        this.milestones = milestones;
        this.workItems = workItems;
        this.planner = planner;
    }

    @Writes
    void add(int milestoneId, String workItemId, MilestoneRole role) {
        milestones.requireExisting(milestoneId);
        workItems.requireExisting(workItemId);
        if (sql.update(INSERT + "values (?, ?, ?) on conflict do nothing", milestoneId, workItemId, role) == 0) {
            throw ApiException.conflict("DUPLICATE_DEPENDENCY", "This work item and this milestone are linked already");
        }
        planner.reschedule();
    }

    @Writes
    void remove(int milestoneId, String workItemId, MilestoneRole role) {
        if (sql.update(
                        "delete from milestone_links where milestone_id = ? and work_item_id = ? and kind = ?",
                        milestoneId,
                        workItemId,
                        role)
                == 0) {
            throw ApiException.notFound("link");
        }
        planner.reschedule();
    }

    void addKnownContributors(int milestoneId, List<String> workItemIds) {
        sql.update(
                INSERT
                        + "select ?, id, 'CONTRIBUTES' from work_items where id in (select value from json_each(?)) order by created_at, rowid",
                milestoneId,
                workItemIds);
    }
}
