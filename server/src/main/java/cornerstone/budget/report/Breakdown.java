package cornerstone.budget.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.budget.cost.Cost;
import cornerstone.budget.line.LineCore;
import cornerstone.platform.Money;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every budget line under its item and area, with the totals of each level. */
public record Breakdown(BreakdownSection workItems, List<BreakdownSource> budgetSources) {
    public record BreakdownSection(List<BreakdownArea> areas, CostTotals totals) {}

    public record BreakdownArea(
            @Nullable String areaId,
            String name,
            @Nullable String parentId,
            @Nullable String color,
            @JsonUnwrapped CostTotals totals,
            List<BreakdownItem> items,
            List<BreakdownArea> children) {
        static BreakdownArea unassigned(CostTotals totals, List<BreakdownItem> items) {
            return new BreakdownArea(null, "Unassigned", null, null, totals, items, List.of());
        }
    }

    public record BreakdownItem(
            String workItemId, String title, @JsonUnwrapped CostTotals totals, List<LineCore> budgetLines) {}

    public record BreakdownSource(String id, String name, Money totalAmount, Money projectedMin, Money projectedMax) {}

    public record CostTotals(Money rawProjectedMin, Money expectedCost, Money rawProjectedMax) {
        static CostTotals of(Cost cost) {
            return new CostTotals(
                    cost.range().min(), cost.range().expected(), cost.range().max());
        }
    }
}
