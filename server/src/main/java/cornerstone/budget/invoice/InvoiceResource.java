package cornerstone.budget.invoice;

import cornerstone.account.user.Access;
import cornerstone.platform.revision.Cached;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/invoices")
public class InvoiceResource {
    public record InvoiceAnswer(InvoiceView invoice) {}

    private final InvoiceQueries queries;

    InvoiceResource(InvoiceQueries queries) {
        this.queries = queries;
    }

    @GET
    @Cached
    @RolesAllowed(Access.READ)
    public InvoicePage list(@BeanParam InvoiceFilter filter) {
        return queries.page(filter);
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Access.READ)
    public InvoiceAnswer get(@RestPath String id) {
        return new InvoiceAnswer(queries.get(id));
    }
}
