package cornerstone.budget.source;

import cornerstone.budget.cost.Cost;
import cornerstone.budget.cost.CostRange;
import cornerstone.budget.cost.Funding;
import cornerstone.platform.Money;
import java.util.List;

/**
 * What a source's lines take of it, and what was paid from it.
 *
 * @param usedAmount the planned gross amounts of its lines
 * @param claimedAmount paid, and drawn from it
 * @param unclaimedAmount paid, and not yet drawn from it
 * @param leftAmount its total less all that was paid from it
 */
public record SourceFigures(
        Money usedAmount,
        Money availableAmount,
        Money projectedAmount,
        Money projectedMinAmount,
        Money expectedAmount,
        Money projectedMaxAmount,
        Money paidAmount,
        Money claimedAmount,
        Money unclaimedAmount,
        Money actualAvailableAmount,
        Money leftAmount) {
    static SourceFigures of(Money total, Cost lines, List<Funding.Drawing> drawings) {
        CostRange range = lines.range();
        Money paid = Money.sum(drawings, Funding.Drawing::amount);
        Money claimed =
                Money.sum(drawings, drawing -> drawing.payment().claimedOn() == null ? Money.ZERO : drawing.amount());
        return new SourceFigures(
                lines.gross(),
                total.minus(lines.gross()),
                range.max(),
                range.min(),
                range.expected(),
                range.max(),
                paid,
                claimed,
                paid.minus(claimed),
                total.minus(claimed),
                total.minus(paid));
    }
}
