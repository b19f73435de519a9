package cornerstone.budget.source;

import cornerstone.budget.cost.Cost;
import cornerstone.budget.cost.CostRange;
import cornerstone.platform.Money;

/** How much of a source its lines take. */
public record SourceFigures(
        Money usedAmount,
        Money availableAmount,
        Money projectedAmount,
        Money projectedMinAmount,
        Money projectedMaxAmount) {
    static SourceFigures of(Money total, Cost lines) {
        CostRange range = lines.range();
        return new SourceFigures(lines.gross(), total.minus(lines.gross()), range.max(), range.min(), range.max());
    }
}
