package cornerstone.exchange.einvoice;

import cornerstone.budget.cost.InvoiceKind;
import cornerstone.platform.Money;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an e-invoice states, in its own currency and with its own signs.
 *
 * @param profile the specification that it claims to follow
 * @param typeCode from UNTDID 1001, such as 380 for an invoice
 * @param grossTotal may include what was prepaid
 * @param precedingInvoices the numbers of the invoices that it sums up or corrects
 */
public record EInvoice(
        Syntax syntax,
        @Nullable String profile,
        String typeCode,
        String number,
        LocalDate issueDate,
        @Nullable LocalDate dueDate,
        String seller,
        List<String> ibans,
        @Nullable String paymentReference,
        String currency,
        @Nullable Money netTotal,
        @Nullable Money taxTotal,
        Money grossTotal,
        @Nullable Money prepaid,
        @Nullable Money rounding,
        Money amountDue,
        List<String> precedingInvoices,
        int lineCount,
        List<DiscountTier> cashDiscounts) {

    private static final Set<String> CREDITS = Set.of("81", "83", "261", "381", "396", "532");
    private static final Set<String> INSTALMENTS = Set.of("326", "386", "875", "876");

    /** A correction or a plain invoice is a credit note too if its total is negative. */
    InvoiceKind kind() {
        if (syntax == Syntax.UBL_CREDIT_NOTE || CREDITS.contains(typeCode) || grossTotal.isNegative()) {
            return InvoiceKind.CREDIT;
        }
        return INSTALMENTS.contains(typeCode) ? InvoiceKind.PROGRESS : InvoiceKind.FINAL;
    }

    /** One of its amounts as the budget counts it: a credit note mostly states positive ones. */
    Money signed(Money amount) {
        return kind() == InvoiceKind.CREDIT && grossTotal.isPositive() ? Money.ZERO.minus(amount) : amount;
    }
}
