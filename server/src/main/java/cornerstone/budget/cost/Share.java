package cornerstone.budget.cost;

import cornerstone.platform.Money;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an invoice means for one of its lines, or for the rest that is on no line.
 *
 * @param part null for the rest
 * @param actual the amount less its share of the discounts; nothing on a quotation
 */
public record Share(Bill bill, Bill.@Nullable Part part, Money amount, Money actual, List<Portion> portions) {
    /** This share's portion of one payment. */
    public record Portion(Payment payment, Money amount) {}

    /**
     * Shares payments and discounts out in proportion. Running totals are shared, not single payments, so that the
     * roundings do not pile up and an invoice that is paid leaves no cent open on any line.
     */
    static List<Share> allOf(Bill bill) {
        List<Money> amounts = Stream.concat(bill.parts().stream().map(Bill.Part::amount), Stream.of(bill.remaining()))
                .toList();
        List<Payment> payments = bill.made();
        Money settled = bill.saved();
        List<List<Money>> totals = new ArrayList<>();
        totals.add(settled.sharedBy(amounts));
        for (Payment payment : payments) {
            settled = settled.plus(payment.amount());
            totals.add(settled.sharedBy(amounts));
        }

        List<Share> shares = new ArrayList<>();
        for (int place = 0; place < amounts.size(); place++) {
            List<Portion> portions = new ArrayList<>();
            for (int step = 0; step < payments.size(); step++) {
                portions.add(new Portion(
                        payments.get(step),
                        totals.get(step + 1).get(place).minus(totals.get(step).get(place))));
            }
            Money amount = amounts.get(place);
            Money actual =
                    bill.isQuotation() ? Money.ZERO : amount.minus(totals.get(0).get(place));
            if (!amount.equals(Money.ZERO)) {
                shares.add(new Share(
                        bill, place < bill.parts().size() ? bill.parts().get(place) : null, amount, actual, portions));
            }
        }
        return shares;
    }

    /** The amount of the newest quotation among these. Quotations are never added up. */
    static Optional<Money> quotedIn(List<Share> shares, Comparator<Bill> age) {
        return shares.stream()
                .filter(share -> share.bill.isQuotation())
                .max(Comparator.comparing(Share::bill, age))
                .map(Share::amount);
    }

    /** As a cost that is certain. */
    public Cost cost() {
        Money claimed =
                Money.sum(portions, portion -> portion.payment.claimedOn() == null ? Money.ZERO : portion.amount);
        return new Cost(Money.ZERO, CostRange.exactly(actual), actual, Money.sum(portions, Portion::amount), claimed);
    }
}
