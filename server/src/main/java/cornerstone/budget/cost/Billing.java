package cornerstone.budget.cost;

import cornerstone.platform.Money;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** All invoices, shared out over the budget lines. */
public final class Billing {
    private final Map<String, Bill> bills = new LinkedHashMap<>();
    private final Map<String, Integer> creationOrder = new HashMap<>();
    private final Map<String, List<Share>> sharesByLine = new HashMap<>();
    private final List<Share> rests = new ArrayList<>();

    /** @param oldestFirst in the order of creation */
    public Billing(List<Bill> oldestFirst) {
        for (Bill bill : oldestFirst) {
            bills.put(bill.id(), bill);
            creationOrder.put(bill.id(), creationOrder.size());
            for (Share share : Share.allOf(bill)) {
                Bill.Part part = share.part();
                (part == null ? rests : sharesByLine.computeIfAbsent(part.lineId(), id -> new ArrayList<>()))
                        .add(share);
            }
        }
        sharesByLine
                .values()
                .forEach(shares -> shares.sort(Comparator.comparingLong(
                        share -> Objects.requireNonNull(share.part()).order())));
    }

    public Collection<Bill> bills() {
        return Collections.unmodifiableCollection(bills.values());
    }

    public Bill bill(String id) {
        return Objects.requireNonNull(bills.get(id), id);
    }

    /** Oldest itemisation first. */
    List<Share> sharesOf(String lineId) {
        return sharesByLine.getOrDefault(lineId, List.of());
    }

    /** The parts of invoices that are on no line. They are no item's cost, but they are the project's. */
    public List<Share> unassigned() {
        return rests.stream().filter(share -> !share.bill().isQuotation()).toList();
    }

    Optional<Money> quotedFor(String lineId) {
        return Share.quotedIn(sharesOf(lineId), age());
    }

    /** A vendor's newest quotation for each line, and its newest for no line. */
    public Money quotedBy(String vendorId) {
        return Stream.concat(sharesByLine.values().stream(), Stream.of(rests))
                .flatMap(shares -> Share.quotedIn(
                        shares.stream()
                                .filter(share -> share.bill().vendorId().equals(vendorId))
                                .toList(),
                        age())
                        .stream())
                .reduce(Money.ZERO, Money::plus);
    }

    private Comparator<Bill> age() {
        return Comparator.comparing(Bill::date).thenComparing(bill -> creationOrder.getOrDefault(bill.id(), 0));
    }
}
