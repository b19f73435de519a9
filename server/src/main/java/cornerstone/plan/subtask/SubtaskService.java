package cornerstone.plan.subtask;

import cornerstone.plan.workitem.SubtaskView;
import cornerstone.plan.workitem.WorkItemQueries;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

@ApplicationScoped
public class SubtaskService {
    private final Subtasks subtasks;
    private final WorkItemQueries workItems;

    SubtaskService(Subtasks subtasks, WorkItemQueries workItems) {
        this.subtasks = subtasks;
        this.workItems = workItems;
    }

    @Writes
    public SubtaskView create(String workItemId, SubtaskFields fields) {
        long highest = workItems.subtasksOf(workItemId).stream()
                .mapToLong(SubtaskView::sortOrder)
                .max()
                .orElse(-1);
        return subtasks.save(Subtask.of(workItemId, fields, (int) Math.min(highest + 1, Integer.MAX_VALUE)))
                .view();
    }

    @Writes
    public SubtaskView update(String workItemId, String id, SubtaskFields fields) {
        return subtasks.save(
                        subtasks.existingUnder("workItemId", workItemId, id).apply(fields))
                .view();
    }

    @Writes
    List<SubtaskView> reorder(String workItemId, List<String> ids) {
        workItems.requireExisting(workItemId);
        List<Subtask> all = subtasks.list("workItemId", workItemId);
        if (ids.size() != all.size() || !all.stream().map(Subtask::id).allMatch(ids::contains)) {
            throw ApiException.invalid(
                    "/subtaskIds", "incomplete_order", "Name each of this work item's subtasks once");
        }
        all.forEach(subtask -> subtask.moveTo(ids.indexOf(subtask.id())));
        return workItems.subtasksOf(workItemId);
    }

    @Writes
    void delete(String workItemId, String id) {
        subtasks.delete(subtasks.existingUnder("workItemId", workItemId, id));
    }
}
