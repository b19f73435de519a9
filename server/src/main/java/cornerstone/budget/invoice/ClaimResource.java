package cornerstone.budget.invoice;

import cornerstone.account.user.Access;
import cornerstone.platform.Money;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/budget-sources/{id}/payments")
public class ClaimResource {
    /**
     * The part of a payment that was charged to this source.
     *
     * @param id the payment's, or the invoice's if that was only marked as paid
     * @param paymentAmount of the whole payment, which is claimed as one
     */
    public record SourcePayment(
            String id,
            String invoiceId,
            @Nullable String invoiceNumber,
            String vendorId,
            String vendorName,
            LocalDate date,
            Money amount,
            Money paymentAmount,
            @Nullable LocalDate claimedOn) {}

    /** Oldest first. */
    public record SourcePaymentList(List<SourcePayment> payments) {}

    /**
     * Marks payments as drawn from the source.
     *
     * @param claimedOn null takes a claim back
     */
    public record Claim(
            @Size(min = 1, max = 10_000) List<String> paymentIds,
            @Nullable LocalDate claimedOn) {}

    private final ClaimService service;

    ClaimResource(ClaimService service) {
        this.service = service;
    }

    @GET
    @RolesAllowed(Access.READ)
    public SourcePaymentList list(@RestPath String id) {
        return new SourcePaymentList(service.paymentsFrom(id));
    }

    /** Answers the claimed payments, which may have new ids. */
    @POST
    @Path("claim")
    @RolesAllowed(Access.EDIT)
    public SourcePaymentList claim(@RestPath String id, Claim claim) {
        return new SourcePaymentList(service.claim(id, claim));
    }
}
