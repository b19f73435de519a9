package cornerstone.budget.report;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import cornerstone.budget.cost.CostRange;
import cornerstone.budget.ledger.LedgerLine;
import cornerstone.budget.owner.Owners;
import jakarta.inject.Singleton;
import java.util.List;

/** Keeps each item's entry for as long as all that it is made of stays the same, so that its JSON is kept too. */
@Singleton
class BreakdownItems {
    private record Made(List<LedgerLine> lines, CostRange payback, Breakdown.BreakdownItem entry) {}

    /** By the very instance, which lives while it is remembered. */
    private final Cache<Owners.Item, Made> made =
            Caffeine.newBuilder().weakKeys().executor(Runnable::run).build();

    Breakdown.BreakdownItem of(Owners.Item item, List<LedgerLine> lines, CostRange payback) {
        Made known = made.getIfPresent(item);
        if (known == null || !known.payback.equals(payback) || !known.lines.equals(lines)) {
            known = new Made(lines, payback, Breakdown.BreakdownItem.of(item, lines, payback));
            made.put(item, known);
        }
        return known.entry;
    }
}
