package cornerstone.plan.dependency;

import cornerstone.plan.planner.Planner;
import cornerstone.plan.schedule.DependencyType;
import cornerstone.plan.workitem.WorkItemQueries;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class DependencyService {
    private static final String PAIR = " where successor_id = ? and predecessor_id = ?";

    private final Sql sql;
    private final WorkItemQueries workItems;
    private final Planner planner;

    DependencyService(Sql sql, WorkItemQueries workItems, Planner planner) {
        this.sql = sql;
        this.workItems = workItems;
        this.planner = planner;
    }

    @Writes
    public DependencyView create(String successorId, NewDependency fields) {
        String predecessorId = fields.predecessorId();
        workItems.requireExisting(successorId);
        workItems.requireExisting(predecessorId);
        if (predecessorId.equals(successorId)) {
            throw ApiException.invalid("/predecessorId", "depends_on_itself", "A work item cannot wait for itself");
        }
        if (sql.exists("select 1 from dependencies" + PAIR, successorId, predecessorId)) {
            throw ApiException.conflict("DUPLICATE_DEPENDENCY", "These two are linked already");
        }
        sql.update(
                "insert into dependencies (successor_id, predecessor_id, dependency_type, lead_lag_days, lag_elapsed) values (?, ?, ?, ?, ?)",
                successorId,
                predecessorId,
                fields.dependencyType().or(DependencyType.FINISH_TO_START),
                fields.leadLagDays().or(0),
                fields.lagElapsed().or(false));
        planner.rescheduleAfter(successorId);
        return existing(successorId, predecessorId);
    }

    @Writes
    DependencyView update(String successorId, String predecessorId, DependencyPatch patch) {
        DependencyView stored = existing(successorId, predecessorId);
        sql.update(
                "update dependencies set dependency_type = ?, lead_lag_days = ?, lag_elapsed = ?" + PAIR,
                patch.dependencyType().or(stored.dependencyType()),
                patch.leadLagDays().or(stored.leadLagDays()),
                patch.lagElapsed().or(stored.lagElapsed()),
                successorId,
                predecessorId);
        planner.rescheduleAfter(successorId);
        return existing(successorId, predecessorId);
    }

    @Writes
    void delete(String successorId, String predecessorId) {
        if (sql.update("delete from dependencies" + PAIR, successorId, predecessorId) == 0) {
            throw ApiException.notFound("dependency");
        }
        planner.rescheduleAfter(successorId);
    }

    private DependencyView existing(String successorId, String predecessorId) {
        return sql.first(
                        "select * from dependencies" + PAIR,
                        row -> DependencyView.of(Planner.link(row)),
                        successorId,
                        predecessorId)
                .orElseThrow(() -> ApiException.notFound("dependency"));
    }
}
