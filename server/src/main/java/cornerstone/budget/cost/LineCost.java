package cornerstone.budget.cost;

import cornerstone.platform.Money;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a budget line costs, given its invoices. */
public record LineCost(
        Estimate estimate, CostState state, @Nullable Money quoted, Cost cost, List<Share> shares) {
    public static LineCost of(Estimate estimate, Billing billing) {
        List<Share> shares = billing.sharesOf(estimate.lineId());
        Money gross = estimate.price().gross();
        Money quoted =
                shares.isEmpty() ? null : billing.quotedFor(estimate.lineId()).orElse(null);
        CostRange foreseen = quoted == null
                ? CostRange.around(gross, estimate.confidence())
                : CostRange.around(quoted, Confidence.QUOTE);
        Cost billed = Cost.sum(shares, Share::cost);
        CostState state = stateOf(shares);
        CostRange range = switch (state) {
            case SETTLED -> billed.range();
            case IN_PROGRESS -> foreseen.map(amount -> amount.atLeast(billed.actual()));
            case QUOTED, ESTIMATED -> foreseen;
        };
        return new LineCost(
                estimate,
                state,
                quoted,
                new Cost(gross, range, billed.actual(), billed.paid(), billed.claimed()),
                shares);
    }

    private static CostState stateOf(List<Share> shares) {
        if (shares.isEmpty()) {
            return CostState.ESTIMATED;
        } else if (shares.stream().anyMatch(share -> share.bill().settlesItsLines())) {
            return CostState.SETTLED;
        }
        return shares.stream().allMatch(share -> share.bill().isQuotation()) ? CostState.QUOTED : CostState.IN_PROGRESS;
    }
}
