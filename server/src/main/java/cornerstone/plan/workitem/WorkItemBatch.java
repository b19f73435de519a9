package cornerstone.plan.workitem;

import cornerstone.account.user.CurrentUser;
import cornerstone.plan.planner.Plan;
import cornerstone.plan.planner.Planner;
import cornerstone.plan.schedule.Link;
import cornerstone.plan.schedule.Network;
import cornerstone.plan.schedule.Schedule;
import cornerstone.plan.schedule.Scheduler;
import cornerstone.plan.schedule.Step;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Creates many work items in linear time: the plan is scheduled once, at the end. */
@ApplicationScoped
public class WorkItemBatch {
    private final WorkItems workItems;
    private final Sql sql;
    private final Planner planner;
    private final CurrentUser currentUser;
    private final int limit;

    WorkItemBatch(WorkItems workItems, Sql sql, Planner planner, CurrentUser currentUser, Configuration configuration) {
        this.workItems = workItems;
        this.sql = sql;
        this.planner = planner;
        this.currentUser = currentUser;
        this.limit = configuration.maxWorkItems();
    }

    /** Refuses what creating it would refuse, other than its references. */
    public static Step check(String stepId, WorkItemFields fields) {
        return WorkItem.of(fields, "").timing().asStep(stepId);
    }

    /** Refuses if so many more would pass the project's limit. */
    public void requireRoomFor(int more) {
        if (sql.count("from work_items") + more > limit) {
            throw ApiException.beyondLimit(
                    "/",
                    "too_many_items",
                    "A project may have at most " + limit + " work items (MAX_WORK_ITEMS)",
                    limit);
        }
    }

    /** Schedules steps by themselves and stores nothing. It throws what {@link Network} and {@link Scheduler} throw. */
    public Schedule tryOut(List<Step> steps, List<Link> links) {
        Plan project = planner.around(List.of());
        return Scheduler.schedule(new Network(steps, links), project.calendar(), project.today());
    }

    /**
     * Answers the new ids, in the order of the items. The caller vouches for their references.
     *
     * @param links is given those ids, and may link a pair once
     */
    @Writes
    public List<String> create(Stream<WorkItemFields> items, Function<List<String>, List<Link>> links) {
        String author = currentUser.id();
        List<String> ids = workItems.saveAll(items.map(fields -> WorkItem.of(fields, author)));
        requireRoomFor(0);
        sql.updateEach(
                "insert into dependencies (successor_id, predecessor_id, dependency_type, lead_lag_days, lag_elapsed) values (?, ?, ?, ?, ?)",
                links.apply(ids),
                link -> List.of(
                        link.successorId(), link.predecessorId(), link.type(), link.lagDays(), link.lagElapsed()));
        planner.reschedule();
        return ids;
    }
}
