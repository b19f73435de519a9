package cornerstone.exchange.einvoice;

import cornerstone.budget.cost.InvoiceKind;
import cornerstone.budget.cost.Terms;
import cornerstone.platform.Money;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An e-invoice in the budget's terms: a credit note's amounts are negative.
 *
 * @param vendorId with {@code vendorName}, the vendor who seems to be the seller
 * @param iban the first that it names
 * @param cashDiscount the highest that it offers
 * @param duplicateOf the id of that vendor's invoice with the same number
 */
public record EInvoiceDraft(
        String invoiceNumber,
        LocalDate date,
        @Nullable LocalDate dueDate,
        String sellerName,
        @Nullable String vendorId,
        @Nullable String vendorName,
        @Nullable String iban,
        String currency,
        Money grossTotal,
        Money prepaid,
        Money amountDue,
        InvoiceKind kind,
        Terms.@Nullable CashDiscount cashDiscount,
        @Nullable String duplicateOf) {

    static EInvoiceDraft of(EInvoice stated, Recognition.@Nullable Firm vendor, @Nullable String duplicateOf) {
        return new EInvoiceDraft(
                stated.number(),
                stated.issueDate(),
                stated.dueDate(),
                stated.seller(),
                vendor == null ? null : vendor.id(),
                vendor == null ? null : vendor.name(),
                stated.ibans().stream().findFirst().orElse(null),
                stated.currency(),
                stated.signed(stated.grossTotal()),
                stated.signed(Objects.requireNonNullElse(stated.prepaid(), Money.ZERO)),
                stated.signed(stated.amountDue()),
                stated.kind(),
                stated.cashDiscounts().stream()
                        .filter(tier -> tier.percent().signum() > 0)
                        .max(Comparator.comparing(DiscountTier::percent))
                        .map(tier -> new Terms.CashDiscount(tier.percent(), tier.until()))
                        .orElse(null),
                duplicateOf);
    }
}
