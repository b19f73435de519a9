package cornerstone.budget.ledger;

import cornerstone.budget.cost.Cost;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a line costs, and the source that pays for it. */
public record Charge(@Nullable String sourceId, Cost cost) {
    /** The costs by the id of their source. A source without lines is left out. */
    public static Map<String, Cost> bySource(List<Charge> charges) {
        Map<String, Cost> costs = new HashMap<>();
        for (Charge charge : charges) {
            if (charge.sourceId != null) {
                costs.merge(charge.sourceId, charge.cost, Cost::plus);
            }
        }
        return costs;
    }
}
