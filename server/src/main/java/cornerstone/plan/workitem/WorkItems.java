package cornerstone.plan.workitem;

import cornerstone.platform.store.Repository;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class WorkItems implements Repository<WorkItem> {
    @Override
    public String noun() {
        return "work item";
    }
}
