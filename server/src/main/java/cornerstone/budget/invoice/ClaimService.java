package cornerstone.budget.invoice;

import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.Funding.Drawing;
import cornerstone.budget.cost.Payment;
import cornerstone.budget.invoice.ClaimResource.Claim;
import cornerstone.budget.invoice.ClaimResource.SourcePayment;
import cornerstone.budget.ledger.Ledger;
import cornerstone.budget.source.SourceService;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.project.reference.References;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A bank pays a loan out against payments that the owner has made. */
@ApplicationScoped
public class ClaimService {
    private final SourceService sources;
    private final InvoicePayments payments;
    private final Reconciler reconciler;
    private final Ledger ledger;
    private final Sql sql;

    ClaimService(SourceService sources, InvoicePayments payments, Reconciler reconciler, Ledger ledger, Sql sql) {
        this.sources = sources;
        this.payments = payments;
        this.reconciler = reconciler;
        this.ledger = ledger;
        this.sql = sql;
    }

    @Transactional
    public List<SourcePayment> paymentsFrom(String sourceId) {
        References references = References.in(sql);
        return drawingsOn(sourceId).stream()
                .map(drawing -> {
                    Bill bill = drawing.bill();
                    Payment payment = drawing.payment();
                    return new SourcePayment(
                            payment.id(),
                            bill.id(),
                            bill.number(),
                            bill.vendorId(),
                            Objects.requireNonNull(references.vendor(bill.vendorId()))
                                    .name(),
                            payment.date(),
                            drawing.amount(),
                            payment.amount(),
                            payment.claimedOn());
                })
                .toList();
    }

    @Writes
    List<SourcePayment> claim(String sourceId, Claim claim) {
        Set<String> wanted = Set.copyOf(claim.paymentIds());
        List<Drawing> chosen = drawingsOn(sourceId).stream()
                .filter(drawing -> wanted.contains(drawing.payment().id()))
                .toList();
        if (chosen.size() != wanted.size()) {
            throw new ApiException(ErrorCode.STALE_OWNERSHIP, "One of the payments was not made from this source");
        }
        Set<String> claimed = new HashSet<>();
        for (Drawing drawing : chosen) {
            // An invoice that was only marked as paid gets a payment, to hold the day of the claim.
            InvoicePayment payment = payments.findByIdOptional(drawing.payment().id())
                    .orElseGet(() -> InvoicePayment.ofWhole(drawing.bill()));
            claimed.add(payments.save(payment.claim(claim.claimedOn())).id());
            reconciler.reconcile(drawing.bill().id());
        }
        return paymentsFrom(sourceId).stream()
                .filter(payment -> claimed.contains(payment.id()))
                .toList();
    }

    private List<Drawing> drawingsOn(String sourceId) {
        sources.requireExisting(sourceId);
        return ledger.funding().drawingsOn(sourceId);
    }
}
