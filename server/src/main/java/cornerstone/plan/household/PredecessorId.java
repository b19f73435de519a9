package cornerstone.plan.household;

import cornerstone.platform.store.Row;
import org.hibernate.validator.constraints.CodePointLength;

public record PredecessorId(
        PredecessorType predecessorType,
        @CodePointLength(min = 1, max = 100) String predecessorId) {
    /** Reads a row of {@code household_dependencies}. */
    static PredecessorId of(Row row) {
        String workItemId = row.textOrNull("work_item_id");
        return workItemId != null
                ? new PredecessorId(PredecessorType.WORK_ITEM, workItemId)
                : new PredecessorId(PredecessorType.MILESTONE, row.text("milestone_id"));
    }
}
