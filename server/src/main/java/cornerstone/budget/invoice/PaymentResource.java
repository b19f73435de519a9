package cornerstone.budget.invoice;

import cornerstone.account.user.Access;
import cornerstone.budget.cost.Payment;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/invoices/{id}/payments")
public class PaymentResource {
    public record PaymentAnswer(Payment payment, InvoiceView invoice) {}

    private final PaymentService service;

    PaymentResource(PaymentService service) {
        this.service = service;
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public PaymentAnswer create(@RestPath String id, PaymentFields fields) {
        return service.create(id, fields);
    }

    @PATCH
    @Path("{paymentId}")
    @RolesAllowed(Access.EDIT)
    public PaymentAnswer update(@RestPath String id, @RestPath String paymentId, PaymentFields fields) {
        return service.update(id, paymentId, fields);
    }

    @DELETE
    @Path("{paymentId}")
    @RolesAllowed(Access.EDIT)
    public void delete(@RestPath String id, @RestPath String paymentId) {
        service.delete(id, paymentId);
    }
}
