package cornerstone.budget.ledger;

import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.InvoiceKind;
import cornerstone.budget.cost.InvoiceStatus;
import cornerstone.budget.cost.Share;
import cornerstone.platform.Money;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An itemisation, seen from its line. */
public record InvoiceLink(
        String invoiceBudgetLineId,
        String invoiceId,
        String vendorId,
        @Nullable String invoiceNumber,
        LocalDate invoiceDate,
        InvoiceStatus invoiceStatus,
        InvoiceKind invoiceKind,
        Money itemizedAmount,
        Money actualCost,
        Money actualCostPaid) {
    static InvoiceLink of(Share share) {
        Bill bill = share.bill();
        return new InvoiceLink(
                Objects.requireNonNull(share.part()).id(),
                bill.id(),
                bill.vendorId(),
                bill.number(),
                bill.date(),
                bill.status(),
                bill.kind(),
                share.amount(),
                share.actual(),
                share.cost().paid());
    }
}
