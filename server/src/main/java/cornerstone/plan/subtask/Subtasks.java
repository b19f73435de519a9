package cornerstone.plan.subtask;

import cornerstone.platform.store.Repository;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class Subtasks implements Repository<Subtask> {
    @Override
    public String noun() {
        return "subtask";
    }
}
