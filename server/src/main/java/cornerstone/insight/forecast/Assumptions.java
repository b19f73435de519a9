package cornerstone.insight.forecast;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.util.List;

/**
 * What the forecast rests on.
 *
 * @param uncertainItems the unfinished work items whose duration is drawn
 * @param fixedItems the unfinished ones without a duration, which keep their length
 * @param gaps why the answer says less than it seems to
 */
public record Assumptions(
        int runs,
        BigDecimal correlation,
        BigDecimal optimisticFactor,
        BigDecimal pessimisticFactor,
        int uncertainItems,
        int fixedItems,
        int uncertainLines,
        @JsonUnwrapped ForecastSettings settings,
        List<Gap> gaps) {
    public enum Gap {
        NO_WORK,
        /** More than half of the unfinished work has no duration. */
        FEW_DURATIONS,
        /** More than half of it is linked to nothing, so that delays do not travel. */
        FEW_LINKS,
        NO_COSTS,
        NO_FUNDS
    }
}
