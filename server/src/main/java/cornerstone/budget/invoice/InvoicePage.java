package cornerstone.budget.invoice;

import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.Dues;
import cornerstone.budget.cost.InvoiceStatus;
import cornerstone.platform.Money;
import cornerstone.platform.paging.AmountRange;
import cornerstone.platform.paging.Pagination;
import java.time.LocalDate;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A page of the list, with its sums.
 *
 * @param totals of all pages of this filter
 * @param summary of all invoices, whatever the filter
 * @param concerns likewise
 * @param filterMeta spans the invoices that pass every filter but the bounds on the amount
 */
public record InvoicePage(
        List<InvoiceView> invoices,
        Pagination pagination,
        InvoiceTotals totals,
        StatusTallies summary,
        ConcernTallies concerns,
        InvoiceRanges filterMeta) {
    public record InvoiceRanges(AmountRange amount) {}

    /**
     * What the listed invoices come to.
     *
     * @param amount without the quotations
     */
    public record InvoiceTotals(Money amount, Money paidAmount, Money savedAmount, Money openAmount) {
        static InvoiceTotals of(List<Bill> bills) {
            return new InvoiceTotals(
                    Money.sum(bills, bill -> bill.isQuotation() ? Money.ZERO : bill.amount()),
                    Money.sum(bills, Bill::paid),
                    Money.sum(bills, Bill::saved),
                    Money.sum(bills, Bill::open));
        }
    }

    public record Tally(int count, Money totalAmount) {
        private static final Tally NONE = new Tally(0, Money.ZERO);

        private Tally plus(Money amount) {
            return amount.equals(Money.ZERO) ? this : new Tally(count + 1, totalAmount.plus(amount));
        }
    }

    public record StatusTallies(Tally pending, Tally paid, Tally claimed, Tally quotation) {
        static StatusTallies of(Collection<Bill> bills) {
            Map<InvoiceStatus, Tally> tallies = new EnumMap<>(InvoiceStatus.class);
            Function<InvoiceStatus, Tally> of = status -> tallies.getOrDefault(status, Tally.NONE);
            bills.forEach(
                    bill -> tallies.put(bill.status(), of.apply(bill.status()).plus(bill.amount())));
            return new StatusTallies(
                    of.apply(InvoiceStatus.PENDING),
                    of.apply(InvoiceStatus.PAID),
                    of.apply(InvoiceStatus.CLAIMED),
                    of.apply(InvoiceStatus.QUOTATION));
        }
    }

    /** For each concern, the invoices that have it and the amount at stake. */
    public record ConcernTallies(
            Tally open, Tally due, Tally overdue, Tally retained, Tally discount, Tally unassigned) {
        static ConcernTallies of(Collection<Bill> bills, LocalDate today) {
            Map<Concern, Tally> tallies = new EnumMap<>(Concern.class);
            Function<Concern, Tally> of = concern -> tallies.getOrDefault(concern, Tally.NONE);
            for (Bill bill : bills) {
                Dues dues = Dues.of(bill, today);
                for (Concern concern : Concern.values()) {
                    tallies.put(concern, of.apply(concern).plus(concern.amountOn(bill, dues, today)));
                }
            }
            return new ConcernTallies(
                    of.apply(Concern.OPEN),
                    of.apply(Concern.DUE),
                    of.apply(Concern.OVERDUE),
                    of.apply(Concern.RETAINED),
                    of.apply(Concern.DISCOUNT),
                    of.apply(Concern.UNASSIGNED));
        }
    }
}
