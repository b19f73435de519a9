package cornerstone.budget.invoice;

import cornerstone.budget.cost.Bill;
import cornerstone.platform.Money;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Identified;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "payments")
class InvoicePayment extends Identified {
    @Column(updatable = false)
    private String invoiceId;

    private LocalDate date;
    private Money amount;
    private Money discount = Money.ZERO;
    private @Nullable String budgetSourceId;
    private @Nullable LocalDate claimedOn;
    private @Nullable String note;
    private boolean planned;

    static InvoicePayment on(String invoiceId) {
        InvoicePayment payment = new InvoicePayment();
        payment.invoiceId = invoiceId;
        return payment;
    }

    /** Stands for an invoice that was only marked as paid. */
    static InvoicePayment ofWhole(Bill bill) {
        InvoicePayment payment = on(bill.id());
        payment.date = bill.date();
        payment.amount = bill.amount();
        return payment;
    }

    InvoicePayment apply(PaymentFields fields) {
        date = fields.date().or(date);
        amount = fields.amount().or(amount);
        discount = fields.discount().or(discount);
        budgetSourceId = fields.budgetSourceId().orNullable(budgetSourceId);
        claimedOn = fields.claimedOn().orNullable(claimedOn);
        note = fields.note().orNullable(note);
        planned = fields.planned().or(planned);
        if (amount.equals(Money.ZERO)) {
            throw ApiException.invalid("/amount", "zero", "must not be 0");
        }
        return this;
    }

    InvoicePayment claim(@Nullable LocalDate day) {
        claimedOn = day;
        return this;
    }
}
