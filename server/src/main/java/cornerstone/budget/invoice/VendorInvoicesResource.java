package cornerstone.budget.invoice;

import cornerstone.account.user.Access;
import cornerstone.budget.invoice.InvoiceResource.InvoiceAnswer;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/vendors/{id}/invoices")
public class VendorInvoicesResource {
    public record InvoiceList(List<InvoiceView> invoices) {}

    private final InvoiceService service;
    private final InvoiceQueries queries;

    VendorInvoicesResource(InvoiceService service, InvoiceQueries queries) {
        this.service = service;
        this.queries = queries;
    }

    @GET
    @RolesAllowed(Access.READ)
    public InvoiceList list(@RestPath String id) {
        return new InvoiceList(queries.ofVendor(id));
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public InvoiceAnswer create(@RestPath String id, InvoiceFields fields) {
        return new InvoiceAnswer(service.create(id, fields));
    }

    @PATCH
    @Path("{invoiceId}")
    @RolesAllowed(Access.EDIT)
    public InvoiceAnswer update(@RestPath String id, @RestPath String invoiceId, InvoiceFields fields) {
        return new InvoiceAnswer(service.update(id, invoiceId, fields));
    }

    @DELETE
    @Path("{invoiceId}")
    @RolesAllowed(Access.ADMIN)
    public void delete(@RestPath String id, @RestPath String invoiceId) {
        service.delete(id, invoiceId);
    }
}
