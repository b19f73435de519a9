package cornerstone.plan.subtask;

import cornerstone.plan.workitem.SubtaskView;
import cornerstone.platform.store.Identified;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "subtasks")
class Subtask extends Identified {
    @Column(updatable = false)
    private String workItemId;

    private String title;
    private boolean completed;
    private int sortOrder;

    static Subtask of(String workItemId, SubtaskFields fields, int nextPlace) {
        Subtask subtask = new Subtask();
        subtask.workItemId = workItemId;
        subtask.sortOrder = nextPlace;
        return subtask.apply(fields);
    }

    Subtask apply(SubtaskFields fields) {
        title = fields.title().or(title);
        completed = fields.isCompleted().or(completed);
        sortOrder = fields.sortOrder().or(sortOrder);
        return this;
    }

    void moveTo(int place) {
        sortOrder = place;
    }

    SubtaskView view() {
        return new SubtaskView(id(), title, completed, sortOrder, createdAt(), updatedAt());
    }
}
