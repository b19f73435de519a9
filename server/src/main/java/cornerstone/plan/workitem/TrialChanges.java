package cornerstone.plan.workitem;

import cornerstone.plan.schedule.Step;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Works out what a PATCH would make of a work item's timing, by the same rules, and stores nothing. */
@ApplicationScoped
public class TrialChanges {
    private final WorkItems workItems;

    TrialChanges(WorkItems workItems) {
        this.workItems = workItems;
    }

    /** The changed work items as steps, by id. Several changes to one item add up. */
    public Map<String, Step> stepsAfter(List<TimingChange> changes, LocalDate today) {
        Map<String, Timing> timings = new LinkedHashMap<>();
        for (TimingChange change : changes) {
            Timing before = timings.computeIfAbsent(
                    change.workItemId(), id -> workItems.existing(id).timing());
            timings.put(change.workItemId(), before.changedBy(change, today));
        }
        Map<String, Step> steps = new LinkedHashMap<>();
        timings.forEach((id, timing) -> steps.put(id, timing.asStep(id)));
        return steps;
    }
}
