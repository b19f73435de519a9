package cornerstone.budget.invoice;

import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.Dues;
import cornerstone.budget.cost.Terms;
import cornerstone.platform.Money;
import java.time.LocalDate;

/** A reason to look at an invoice. */
public enum Concern {
    /** Something is to be paid. */
    OPEN,
    /** Overdue, or due within two weeks. */
    DUE,
    OVERDUE,
    RETAINED,
    /** A cash discount can still be had. */
    DISCOUNT,
    /** Part of it is on no budget line. */
    UNASSIGNED;

    private static final int DAYS_AHEAD = 14;

    /** The amount at stake; nothing if this is no concern of the invoice. */
    Money amountOn(Bill bill, Dues dues, LocalDate today) {
        Terms.CashDiscount discount = bill.terms().cashDiscount();
        return switch (this) {
            case OPEN -> bill.open();
            case DUE -> dues.dueBefore(today.plusDays(DAYS_AHEAD + 1L)).atLeast(Money.ZERO);
            case OVERDUE -> dues.overdueAmount();
            case RETAINED -> dues.heldAmount();
            case DISCOUNT -> discount == null || discount.until().isBefore(today) ? Money.ZERO : dues.discountAmount();
            case UNASSIGNED -> bill.isQuotation() ? Money.ZERO : bill.remaining();
        };
    }

    Money amountOn(Bill bill, LocalDate today) {
        return amountOn(bill, Dues.of(bill, today), today);
    }
}
