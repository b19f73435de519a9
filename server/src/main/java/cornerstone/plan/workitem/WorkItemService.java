package cornerstone.plan.workitem;

import cornerstone.account.user.CurrentUser;
import cornerstone.plan.planner.Planner;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class WorkItemService {
    private final WorkItems workItems;
    private final WorkItemQueries queries;
    private final Planner planner;
    private final CurrentUser currentUser;
    private final int limit;

    WorkItemService(
            WorkItems workItems,
            WorkItemQueries queries,
            Planner planner,
            CurrentUser currentUser,
            Configuration configuration) {
        this.workItems = workItems;
        this.queries = queries;
        this.planner = planner;
        this.currentUser = currentUser;
        this.limit = configuration.maxWorkItems();
    }

    @Writes
    public WorkItemView create(WorkItemFields fields) {
        if (workItems.count() >= limit) {
            throw ApiException.invalid(
                    "/", "too_many_items", "A project may have at most " + limit + " work items (MAX_WORK_ITEMS)");
        }
        WorkItem item = workItems.save(WorkItem.of(fields, currentUser.id()));
        planner.reschedule();
        return queries.detail(item.id());
    }

    @Writes
    public WorkItemView update(String id, WorkItemFields fields) {
        workItems.existing(id).change(fields, planner.today());
        planner.reschedule();
        return queries.detail(id);
    }

    @Writes
    void delete(String id) {
        workItems.delete(workItems.existing(id));
        planner.reschedule();
    }
}
