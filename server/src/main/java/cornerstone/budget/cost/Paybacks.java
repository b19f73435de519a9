package cornerstone.budget.cost;

import cornerstone.platform.Money;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What the subsidies pay back on some budget lines. A cap belongs to the whole project, so only totals know it. */
public final class Paybacks {
    /** What one program pays for one item. The lowest cost is paired with the lowest payback. */
    public record Payback(Subsidy subsidy, String ownerId, List<LineCost> eligible, CostRange range, Money onGross) {
        static Payback of(Subsidy subsidy, String ownerId, List<LineCost> lines) {
            List<LineCost> eligible = lines.stream().filter(subsidy::covers).toList();
            Cost cost = Cost.sum(eligible, LineCost::cost);
            return new Payback(
                    subsidy, ownerId, eligible, cost.range().map(subsidy::paybackOn), subsidy.paybackOn(cost.gross()));
        }
    }

    /** What one program pays for all its items. */
    public record Payout(Subsidy subsidy, List<Payback> paybacks) {
        public CostRange uncapped() {
            return total(paybacks);
        }

        public CostRange capped() {
            Money cap = subsidy.maxPayout();
            return uncapped().map(amount -> cap == null ? amount : amount.atMost(cap));
        }

        public CostRange excess() {
            Money cap = subsidy.maxPayout();
            return uncapped()
                    .map(amount -> cap == null ? Money.ZERO : amount.minus(cap).atLeast(Money.ZERO));
        }

        public boolean isOversubscribed() {
            return excess().max().isPositive();
        }
    }

    private final List<Payout> payouts;
    private final Map<String, List<Payback>> byOwner;

    public Paybacks(List<Subsidy> subsidies, List<LineCost> lines) {
        // Few items have a subsidy.
        Map<String, List<LineCost>> linesByOwner = new HashMap<>();
        subsidies.forEach(subsidy -> subsidy.ownerIds().forEach(id -> linesByOwner.put(id, new ArrayList<>())));
        for (LineCost line : lines) {
            List<LineCost> siblings = linesByOwner.get(line.estimate().ownerId());
            if (siblings != null) {
                siblings.add(line);
            }
        }
        payouts = subsidies.stream()
                .map(subsidy -> new Payout(
                        subsidy,
                        subsidy.ownerIds().stream()
                                .map(id -> Payback.of(subsidy, id, linesByOwner.getOrDefault(id, List.of())))
                                .toList()))
                .toList();
        byOwner = payouts.stream()
                .flatMap(payout -> payout.paybacks.stream())
                .collect(Collectors.groupingBy(Payback::ownerId));
    }

    public static CostRange total(List<Payback> paybacks) {
        return paybacks.stream().map(Payback::range).reduce(CostRange.ZERO, CostRange::plus);
    }

    /** In the order of the subsidies. */
    public List<Payout> payouts() {
        return payouts;
    }

    public List<Payback> of(String ownerId) {
        return byOwner.getOrDefault(ownerId, List.of());
    }

    public CostRange capped() {
        return payouts.stream().map(Payout::capped).reduce(CostRange.ZERO, CostRange::plus);
    }

    /** Shares each payback among its lines in proportion to their cost on one basis, and adds those up by a key. */
    public Map<String, Money> sharedBy(Function<LineCost, String> keyOf, Function<CostRange, Money> basis) {
        Map<String, Money> totals = new HashMap<>();
        byOwner.values().stream().flatMap(List::stream).forEach(payback -> {
            List<Money> shares = basis.apply(payback.range)
                    .sharedBy(payback.eligible.stream()
                            .map(line -> basis.apply(line.cost().range()))
                            .toList());
            for (int place = 0; place < shares.size(); place++) {
                totals.merge(keyOf.apply(payback.eligible.get(place)), shares.get(place), Money::plus);
            }
        });
        return totals;
    }
}
