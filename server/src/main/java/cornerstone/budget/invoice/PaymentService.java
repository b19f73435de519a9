package cornerstone.budget.invoice;

import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.InvoiceStatus;
import cornerstone.budget.invoice.PaymentResource.PaymentAnswer;
import cornerstone.budget.ledger.Ledger;
import cornerstone.budget.source.SourceService;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class PaymentService {
    private final InvoicePayments payments;
    private final Invoices invoices;
    private final InvoiceQueries queries;
    private final Reconciler reconciler;
    private final SourceService sources;
    private final Ledger ledger;

    PaymentService(
            InvoicePayments payments,
            Invoices invoices,
            InvoiceQueries queries,
            Reconciler reconciler,
            SourceService sources,
            Ledger ledger) {
        this.payments = payments;
        this.invoices = invoices;
        this.queries = queries;
        this.reconciler = reconciler;
        this.sources = sources;
        this.ledger = ledger;
    }

    @Writes
    public PaymentAnswer create(String invoiceId, PaymentFields fields) {
        return store(invoices.existing(invoiceId).id(), InvoicePayment.on(invoiceId), fields);
    }

    @Writes
    PaymentAnswer update(String invoiceId, String id, PaymentFields fields) {
        return store(invoiceId, payments.existingUnder("invoiceId", invoiceId, id), fields);
    }

    @Writes
    void delete(String invoiceId, String id) {
        InvoicePayment payment = payments.existingUnder("invoiceId", invoiceId, id);
        changing(invoiceId, () -> payments.delete(payment));
    }

    private PaymentAnswer store(String invoiceId, InvoicePayment payment, PaymentFields fields) {
        fields.budgetSourceId().value().ifPresent(id -> sources.requireReferenced(id, "/budgetSourceId"));
        changing(invoiceId, () -> payments.save(payment.apply(fields)));
        InvoiceView invoice = queries.get(invoiceId);
        return new PaymentAnswer(
                invoice.payments().stream()
                        .filter(each -> each.id().equals(payment.id()))
                        .findFirst()
                        .orElseThrow(),
                invoice);
    }

    /** An invoice that loses its last payment is owed again. */
    private void changing(String invoiceId, Runnable change) {
        Bill before = ledger.bill(invoiceId);
        change.run();
        if (before.statusByPayments().isPresent()
                && ledger.bill(invoiceId).statusByPayments().isEmpty()) {
            invoices.existing(invoiceId).markAs(InvoiceStatus.PENDING);
        }
        reconciler.reconcile(invoiceId, before.status());
    }
}
