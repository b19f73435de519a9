package cornerstone.budget.cost;

import cornerstone.platform.Money;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * When the open amount of an invoice is to be paid.
 *
 * @param payableAmount what is open, less the retention
 * @param heldAmount the retention, as far as it is still open
 * @param discountAmount what paying the payable amount within the cash discount's term saves
 * @param instalments the open amount by due date, earliest first: planned payments, the rest, and the retention
 */
public record Dues(
        Money payableAmount,
        Money heldAmount,
        Money discountAmount,
        Money overdueAmount,
        List<Instalment> instalments) {
    /**
     * A part of the open amount.
     *
     * @param date null if none is agreed
     */
    public record Instalment(@Nullable LocalDate date, Money amount, boolean isRetention) {}

    private static final Dues NONE = new Dues(Money.ZERO, Money.ZERO, Money.ZERO, Money.ZERO, List.of());

    public static Dues of(Bill bill, LocalDate today) {
        Money open = bill.open();
        Terms terms = bill.terms();
        if (open.equals(Money.ZERO)) {
            return NONE;
        } else if (open.isNegative()) { // the vendor owes it, so the owner cannot be late
            return new Dues(
                    open, Money.ZERO, Money.ZERO, Money.ZERO, List.of(new Instalment(terms.dueDate(), open, false)));
        }
        Money held = terms.retainedAmount().atMost(open);
        Money payable = open.minus(held);
        List<Instalment> instalments = instalments(bill, payable, held);
        Terms.CashDiscount discount = terms.cashDiscount();
        return new Dues(
                payable,
                held,
                discount == null ? Money.ZERO : payable.percent(discount.percent()),
                dueBefore(today, instalments),
                instalments);
    }

    public Money dueBefore(LocalDate day) {
        return dueBefore(day, instalments);
    }

    private static Money dueBefore(LocalDate day, List<Instalment> instalments) {
        return Money.sum(instalments, each -> each.date != null && each.date.isBefore(day) ? each.amount : Money.ZERO);
    }

    private static List<Instalment> instalments(Bill bill, Money payable, Money held) {
        List<Instalment> all = new ArrayList<>();
        Money rest = payable;
        for (Payment plan : bill.payments().stream()
                .filter(Payment::planned)
                .sorted(Comparator.comparing(Payment::date))
                .toList()) {
            Money amount = plan.amount().atLeast(Money.ZERO).atMost(rest);
            all.add(new Instalment(plan.date(), amount, false));
            rest = rest.minus(amount);
        }
        all.add(new Instalment(bill.terms().dueDate(), rest, false));
        all.add(new Instalment(bill.terms().retainedUntil(), held, true));
        return all.stream()
                .filter(each -> each.amount.isPositive())
                .sorted(Comparator.comparing(each -> Objects.requireNonNullElse(each.date, LocalDate.MAX)))
                .toList();
    }
}
