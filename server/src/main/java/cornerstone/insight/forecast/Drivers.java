package cornerstone.insight.forecast;

import cornerstone.budget.owner.OwnerType;
import cornerstone.platform.Money;
import cornerstone.project.reference.VendorRef;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The five work items and the five budget lines that carry the most risk, the greatest first. */
public record Drivers(List<WorkDriver> workItems, List<LineDriver> lines) {
    static final int MOST = 5;

    public enum WorkStep {
        FIND_A_FIRM,
        CONFIRM_DURATION,
        CHECK_PROGRESS,
        KEEP_IN_TOUCH
    }

    public enum LineStep {
        GET_A_QUOTE,
        AGREE_A_FIXED_PRICE,
        CHECK_WHAT_IS_LEFT
    }

    /**
     * A work item that delays the move.
     *
     * @param chanceCritical that its duration decides the finish
     * @param addedDays its overruns where they delay the finish, averaged over all runs
     */
    public record WorkDriver(
            String id,
            String title,
            @Nullable VendorRef vendor,
            int durationDays,
            int pessimisticDays,
            BigDecimal chanceCritical,
            BigDecimal addedDays,
            WorkStep nextStep) {}

    /** A line, by how much more than expected it may cost. */
    public record LineDriver(
            String id,
            @Nullable String description,
            OwnerType ownerType,
            String ownerId,
            String ownerName,
            Money expectedCost,
            Money atStake,
            LineStep nextStep) {}
}
