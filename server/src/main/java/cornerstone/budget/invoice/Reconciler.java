package cornerstone.budget.invoice;

import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.InvoiceStatus;
import cornerstone.budget.ledger.Ledger;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;

/** Ends every change to an invoice, its itemisations or its payments. A refusal here rolls that change back. */
@ApplicationScoped
public class Reconciler {
    private final Ledger ledger;
    private final Invoices invoices;
    private final Event<InvoiceStatusChanged> statusChanges;

    Reconciler(Ledger ledger, Invoices invoices, Event<InvoiceStatusChanged> statusChanges) {
        this.ledger = ledger;
        this.invoices = invoices;
        this.statusChanges = statusChanges;
    }

    /** Checks that the parts fit together, and lets the status follow the payments. */
    public Bill reconcile(String invoiceId) {
        return reconcile(invoiceId, invoices.existing(invoiceId).status());
    }

    /** The same, where the change has set the status itself. */
    Bill reconcile(String invoiceId, InvoiceStatus previous) {
        Bill bill = ledger.bill(invoiceId);
        if (!bill.coversItsParts()) {
            throw new ApiException(
                    ErrorCode.ITEMIZED_SUM_EXCEEDS_INVOICE,
                    "More would be put on budget lines than the invoice's amount of " + bill.amount());
        } else if (bill.isQuotation() && !bill.payments().isEmpty()) {
            throw ApiException.conflict("QUOTATION_TAKES_NO_PAYMENT", "A quotation takes no payments");
        } else if (!bill.coversItsPayments()) {
            throw new ApiException(
                    ErrorCode.PAYMENT_EXCEEDS_INVOICE,
                    "More would be paid than the invoice asks for, or more taken back than was paid");
        }
        InvoiceStatus next = bill.statusByPayments().orElse(bill.status());
        invoices.existing(invoiceId).markAs(next);
        if (next != previous) {
            statusChanges.fire(new InvoiceStatusChanged(bill, previous, next));
        }
        return bill;
    }
}
