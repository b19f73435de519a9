package cornerstone.budget.cost;

import cornerstone.platform.Money;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What each source is meant to pay for, and what it has paid. */
public final class Funding {
    /** The built-in source. It is charged with every payment that has no other. */
    public static final String DISCRETIONARY = "discretionary-system";

    /** The part of one payment that a source bore. */
    public record Drawing(Bill bill, Payment payment, Money amount) {}

    private final Map<String, Cost> planned = new HashMap<>();
    private final Map<String, Map<String, Drawing>> drawings = new HashMap<>();

    public Funding(List<LineCost> lines, Billing billing) {
        for (LineCost line : lines) {
            String sourceId = line.estimate().sourceId();
            if (sourceId != null) {
                planned.merge(sourceId, line.cost(), Cost::plus);
            }
            line.shares().forEach(share -> charge(share, Objects.requireNonNullElse(sourceId, DISCRETIONARY)));
        }
        billing.unassigned().forEach(share -> charge(share, DISCRETIONARY));
    }

    private void charge(Share share, String usualSourceId) {
        for (Share.Portion portion : share.portions()) {
            Payment payment = portion.payment();
            drawings.computeIfAbsent(
                            Objects.requireNonNullElse(payment.budgetSourceId(), usualSourceId),
                            id -> new LinkedHashMap<>())
                    .merge(
                            payment.id(),
                            new Drawing(share.bill(), payment, portion.amount()),
                            (one, other) -> new Drawing(one.bill, payment, one.amount.plus(other.amount)));
        }
    }

    /** The cost of the source's own lines, whoever paid for them. */
    public Cost plannedOn(String sourceId) {
        return planned.getOrDefault(sourceId, Cost.ZERO);
    }

    /** Oldest first. */
    public List<Drawing> drawingsOn(String sourceId) {
        return drawings.getOrDefault(sourceId, Map.of()).values().stream()
                .sorted(Comparator.comparing(drawing -> drawing.payment.date()))
                .toList();
    }
}
