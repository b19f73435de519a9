package cornerstone.insight.simulation;

import cornerstone.budget.cost.Paybacks;
import cornerstone.budget.cost.Subsidy;
import cornerstone.platform.Money;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The money's side of the simulation, in cents. */
public final class CostRuns {
    /** A subsidy, with the places of each item's eligible lines. */
    private record Grant(Subsidy subsidy, long cap, List<int[]> linesByItem) {}

    private final int[] uncertain;
    private final Quantiles[] quantiles;
    private final long[] costs;
    private final long certain;
    private final List<Grant> grants;
    private final long[] totals = new long[Simulation.RUNS];
    private final long[] afterPaybacks = new long[Simulation.RUNS];

    /**
     * Prepares the runs.
     *
     * @param lines the cost of every line, by its id
     * @param unassigned what is billed and on no line
     */
    public CostRuns(Map<String, Triangle> lines, Money unassigned, Paybacks paybacks) {
        List<Triangle> ranges = List.copyOf(lines.values());
        Map<String, Integer> places = new HashMap<>();
        lines.keySet().forEach(id -> places.put(id, places.size()));
        uncertain = IntStream.range(0, ranges.size())
                .filter(line -> !ranges.get(line).isCertain())
                .toArray();
        quantiles = Arrays.stream(uncertain)
                .mapToObj(line -> new Quantiles(ranges.get(line)))
                .toArray(Quantiles[]::new);
        costs = ranges.stream()
                .mapToLong(range -> range.isCertain() ? Math.round(range.mode()) : 0)
                .toArray();
        certain = unassigned.cents() + Arrays.stream(costs).sum();
        grants = paybacks.payouts().stream()
                .map(payout -> new Grant(
                        payout.subsidy(),
                        Optional.ofNullable(payout.subsidy().maxPayout())
                                .map(Money::cents)
                                .orElse(Long.MAX_VALUE),
                        payout.paybacks().stream()
                                .map(item -> item.eligible().stream()
                                        .mapToInt(line -> Objects.requireNonNull(
                                                places.get(line.estimate().lineId())))
                                        .toArray())
                                .toList()))
                .toList();
    }

    public Outcomes totals() {
        return new Outcomes(totals);
    }

    public Outcomes totalsAfterPaybacks() {
        return new Outcomes(afterPaybacks);
    }

    int draws() {
        return uncertain.length;
    }

    void run(int run, int[] places, int firstPlace) {
        long total = certain;
        for (int line = 0; line < uncertain.length; line++) {
            long cost = quantiles[line].at(places[firstPlace + line]);
            costs[uncertain[line]] = cost;
            total += cost;
        }
        totals[run] = total;
        for (Grant grant : grants) {
            total -= paybackOf(grant);
        }
        afterPaybacks[run] = total;
    }

    private long paybackOf(Grant grant) {
        long payback = 0;
        for (int[] lines : grant.linesByItem) {
            long eligible = 0;
            for (int line : lines) {
                eligible += costs[line];
            }
            payback += grant.subsidy.paybackOn(new Money(eligible)).cents();
            if (payback >= grant.cap) {
                return grant.cap;
            }
        }
        return payback;
    }
}
