package cornerstone.plan.household;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.plan.schedule.WorkStatus;
import cornerstone.project.reference.AreaRef;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public record HouseholdDependency(
        String householdItemId, @JsonUnwrapped PredecessorId id, Predecessor predecessor) {
    /** A milestone has no status and no area, and its target date as its end. */
    public record Predecessor(
            String id,
            String title,
            @Nullable WorkStatus status,
            LocalDate endDate,
            @Nullable AreaRef area) {}
}
