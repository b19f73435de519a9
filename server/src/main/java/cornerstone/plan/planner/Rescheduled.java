package cornerstone.plan.planner;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A change to the plan was scheduled. The roll forward on a new day is no such change.
 *
 * @param movedIds the work items whose dates moved, other than the one that was changed
 * @param finish the day on which the last work now ends
 */
public record Rescheduled(
        @Nullable String changedId,
        List<String> movedIds,
        @Nullable LocalDate previousFinish,
        @Nullable LocalDate finish) {}
