package cornerstone.plan.baseline;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.LocalDate;
import java.util.List;

public record BaselineView(@JsonUnwrapped BaselineSummary summary, List<BaselineItem> items) {
    /** A work item as it stood. It may have been renamed or deleted since. */
    public record BaselineItem(String workItemId, String title, LocalDate startDate, LocalDate endDate) {}
}
