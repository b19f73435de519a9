package cornerstone.plan.workitem;

import cornerstone.account.user.CurrentUser;
import cornerstone.plan.planner.Planner;
import cornerstone.plan.schedule.WorkStatus;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Writes;
import cornerstone.project.reference.Assignments;
import cornerstone.project.reference.ReferenceCheck;
import cornerstone.project.settings.SettingsService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;

@ApplicationScoped
public class WorkItemService {
    private final WorkItems workItems;
    private final WorkItemQueries queries;
    private final Planner planner;
    private final CurrentUser currentUser;
    private final ReferenceCheck references;
    private final Assignments assignments;
    private final SettingsService settings;
    private final Event<WorkStatusChanged> statusChanges;
    private final WorkItemBatch batch;

    WorkItemService(
            WorkItems workItems,
            WorkItemQueries queries,
            Planner planner,
            CurrentUser currentUser,
            ReferenceCheck references,
            Assignments assignments,
            SettingsService settings,
            Event<WorkStatusChanged> statusChanges,
            WorkItemBatch batch) {
        this.statusChanges = statusChanges;
        this.references = references;
        this.assignments = assignments;
        this.settings = settings;
        this.workItems = workItems;
        this.queries = queries;
        this.planner = planner;
        this.currentUser = currentUser;
        this.batch = batch;
    }

    @Writes
    public WorkItemView create(WorkItemFields fields) {
        batch.requireRoomFor(1);
        checkReferences(fields, false);
        WorkItem item = workItems.save(WorkItem.of(fields, currentUser.id()));
        planner.rescheduleAfter(item.id());
        return queries.detail(item.id());
    }

    @Writes
    public WorkItemView update(String id, WorkItemFields fields) {
        assignments.checkChange(RecordType.WORK_ITEM, id, fields);
        WorkItem item = workItems.existing(id);
        checkReferences(
                fields,
                fields.assignedUserId().value().filter(item::isAssignedTo).isPresent());
        Timing before = item.timing();
        WorkStatus previous = before.status();
        item.change(fields, settings.today());
        if (!item.timing().equals(before)) {
            planner.forgetMissedDate(id);
        }
        if (item.timing().status() != previous) {
            statusChanges.fire(new WorkStatusChanged(
                    id, item.title(), previous, item.timing().status()));
        }
        planner.rescheduleAfter(item.id());
        return queries.detail(id);
    }

    @Writes
    void delete(String id) {
        workItems.delete(workItems.existing(id));
        planner.reschedule();
    }

    /** Someone who has been deactivated may keep their work, but gets no more. */
    private void checkReferences(WorkItemFields fields, boolean keepsUser) {
        references.area(fields.areaId(), "/areaId");
        references.vendor(fields.assignedVendorId(), "/assignedVendorId");
        if (!keepsUser) {
            references.activeUser(fields.assignedUserId(), "/assignedUserId");
        }
    }
}
