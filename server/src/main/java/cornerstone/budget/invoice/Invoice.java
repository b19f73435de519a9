package cornerstone.budget.invoice;

import cornerstone.budget.cost.InvoiceKind;
import cornerstone.budget.cost.InvoiceStatus;
import cornerstone.platform.Money;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Identified;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("UnusedVariable") // some fields are read only through the ledger
@Entity
@Table(name = "invoices")
class Invoice extends Identified {
    @Column(updatable = false)
    private String vendorId;

    private @Nullable String invoiceNumber;
    private Money amount;
    private LocalDate date;
    private @Nullable LocalDate dueDate;

    @Enumerated(EnumType.STRING)
    private InvoiceStatus status = InvoiceStatus.PENDING;

    @Enumerated(EnumType.STRING)
    private InvoiceKind kind = InvoiceKind.FINAL;

    private @Nullable String notes;
    private Money retainedAmount = Money.ZERO;
    private @Nullable LocalDate retainedUntil;
    private @Nullable BigDecimal discountPercent;
    private @Nullable LocalDate discountUntil;
    private @Nullable String iban;
    private @Nullable String paymentReference;

    @Column(updatable = false)
    private @Nullable String createdBy;

    static Invoice from(String vendorId, String authorId) {
        Invoice invoice = new Invoice();
        invoice.vendorId = vendorId;
        invoice.createdBy = authorId;
        return invoice;
    }

    Invoice apply(InvoiceFields fields) {
        invoiceNumber = fields.invoiceNumber().orNullable(invoiceNumber);
        amount = fields.amount().or(amount);
        date = fields.date().or(date);
        dueDate = fields.dueDate().orNullable(dueDate);
        status = fields.status().or(status);
        kind = fields.kind().or(kind);
        notes = fields.notes().orNullable(notes);
        retainedAmount = fields.retainedAmount().or(retainedAmount);
        retainedUntil = fields.retainedUntil().orNullable(retainedUntil);
        iban = fields.iban().orNullable(iban);
        paymentReference = fields.paymentReference().orNullable(paymentReference);
        if (fields.cashDiscount().isSent()) {
            discountPercent = fields.cashDiscount()
                    .value()
                    .map(InvoiceFields.DiscountOffer::percent)
                    .orElse(null);
            discountUntil = fields.cashDiscount()
                    .value()
                    .map(InvoiceFields.DiscountOffer::until)
                    .orElse(null);
        }
        check();
        return this;
    }

    private void check() {
        if (amount.equals(Money.ZERO)) {
            throw ApiException.invalid("/amount", "zero", "must not be 0");
        } else if (kind == InvoiceKind.CREDIT && amount.isPositive()) {
            throw ApiException.invalid("/amount", "credit_not_negative", "A credit note has a negative amount");
        } else if (dueDate != null && dueDate.isBefore(date)) {
            throw ApiException.invalid("/dueDate", "due_before_date", "An invoice cannot be due before its date");
        } else if (retainedAmount.cents() > Math.abs(amount.cents())) {
            throw ApiException.invalid(
                    "/retainedAmount", "retention_above_amount", "No more can be retained than the invoice asks for");
        }
    }

    void markAs(InvoiceStatus next) {
        status = next;
    }

    InvoiceStatus status() {
        return status;
    }
}
