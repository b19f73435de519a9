package cornerstone.budget.invoice;

import cornerstone.budget.cost.InvoiceKind;
import cornerstone.budget.cost.InvoiceStatus;
import cornerstone.platform.Money;
import cornerstone.platform.wire.BlankAsNull;
import cornerstone.platform.wire.Patch;
import cornerstone.platform.wire.RequiredOnCreate;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

/**
 * What a request may say of an invoice.
 *
 * @param amount what this invoice adds, gross; negative on a credit note
 * @param paymentReference what a transfer should quote, if not the invoice's number
 * @param split replaces all its itemisations
 */
public record InvoiceFields(
        Patch<@Nullable @BlankAsNull @CodePointLength(max = 100) String> invoiceNumber,
        @RequiredOnCreate Patch<Money> amount,
        @RequiredOnCreate Patch<LocalDate> date,
        Patch<@Nullable LocalDate> dueDate,
        Patch<InvoiceStatus> status,
        Patch<InvoiceKind> kind,
        Patch<@Nullable @CodePointLength(max = 10_000) String> notes,
        Patch<@PositiveOrZero Money> retainedAmount,
        Patch<@Nullable LocalDate> retainedUntil,
        Patch<@Nullable @Valid DiscountOffer> cashDiscount,
        Patch<@Nullable @BlankAsNull @CodePointLength(max = 50) String> iban,
        Patch<@Nullable @BlankAsNull @CodePointLength(max = 140) String> paymentReference,
        Patch<@Size(max = 1000) List<SplitPart>> split) {
    public record DiscountOffer(@Min(0) @Max(100) BigDecimal percent, LocalDate until) {}

    public record SplitPart(String budgetLineId, Money itemizedAmount) {}
}
