package cornerstone.budget.cost;

import cornerstone.platform.Money;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An invoice, quotation or credit note with its itemisations and payments. Its amount is what it adds, gross. */
public record Bill(
        String id,
        String vendorId,
        @Nullable String number,
        Money amount,
        LocalDate date,
        InvoiceStatus status,
        InvoiceKind kind,
        Terms terms,
        List<Part> parts,
        List<Payment> payments) {
    /** An itemisation: the part of the invoice that is for one budget line. */
    public record Part(String id, String lineId, Money amount, long order) {}

    public boolean isQuotation() {
        return status == InvoiceStatus.QUOTATION;
    }

    boolean settlesItsLines() {
        return !isQuotation() && kind == InvoiceKind.FINAL && amount.isPositive();
    }

    /** What is on no line. */
    public Money remaining() {
        return amount.minus(Money.sum(parts, Part::amount));
    }

    /** The payments made. An invoice that is marked as paid without any counts as one, under the invoice's own id. */
    public List<Payment> made() {
        List<Payment> recorded = recorded();
        if (!recorded.isEmpty() || status == InvoiceStatus.PENDING || isQuotation()) {
            return recorded;
        }
        return List.of(new Payment(
                id, date, amount, Money.ZERO, null, status == InvoiceStatus.CLAIMED ? date : null, null, false));
    }

    public Money paid() {
        return Money.sum(made(), Payment::amount);
    }

    /** What was saved by paying early, with the sign of the invoice. */
    public Money saved() {
        return signed(Money.sum(made(), Payment::discount));
    }

    /** What it costs after discounts. */
    public Money actual() {
        return isQuotation() ? Money.ZERO : amount.minus(saved());
    }

    public Money open() {
        return actual().minus(paid());
    }

    /** The status that follows from its payments, if it has any. */
    public Optional<InvoiceStatus> statusByPayments() {
        List<Payment> recorded = recorded();
        if (recorded.isEmpty()) {
            return Optional.empty();
        } else if (!amount.minus(saved()).equals(paid())) {
            return Optional.of(InvoiceStatus.PENDING);
        }
        return Optional.of(
                recorded.stream().allMatch(payment -> payment.claimedOn() != null)
                        ? InvoiceStatus.CLAIMED
                        : InvoiceStatus.PAID);
    }

    /** Its itemisations have its sign, and together do not pass it. */
    public boolean coversItsParts() {
        return parts.stream().allMatch(part -> signed(part.amount()).isPositive())
                && !signed(remaining()).isNegative();
    }

    /** No more is paid than it asks for, and no more has come back than was paid. */
    public boolean coversItsPayments() {
        return !signed(open()).isNegative()
                && !signed(paid()).isNegative()
                && payments.stream()
                        .noneMatch(payment -> payment.planned()
                                && signed(amount.minus(payment.amount())).isNegative());
    }

    /** Turns an amount round on a credit note, where all signs are reversed. */
    Money signed(Money value) {
        return amount.isNegative() ? Money.ZERO.minus(value) : value;
    }

    private List<Payment> recorded() {
        // Every sum of a list comes through here, several times for each invoice, and a stream would be most of its
        // time.
        List<Payment> recorded = new ArrayList<>(payments);
        recorded.removeIf(Payment::planned);
        return recorded;
    }
}
