package cornerstone.budget.invoice;

import cornerstone.account.user.Access;
import cornerstone.platform.Money;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/invoices/{id}/budget-lines")
public class ItemisationResource {
    public record ItemisationList(List<ItemisationView> budgetLines, Money remainingAmount) {}

    public record ItemisationAnswer(ItemisationView budgetLine, Money remainingAmount) {}

    private final ItemisationService service;
    private final InvoiceQueries queries;

    ItemisationResource(ItemisationService service, InvoiceQueries queries) {
        this.service = service;
        this.queries = queries;
    }

    @GET
    @RolesAllowed(Access.READ)
    public ItemisationList list(@RestPath String id) {
        InvoiceView invoice = queries.get(id);
        return new ItemisationList(invoice.budgetLines(), invoice.remainingAmount());
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public ItemisationAnswer create(@RestPath String id, ItemisationFields fields) {
        return service.create(id, fields);
    }

    @PATCH
    @Path("{itemisationId}")
    @RolesAllowed(Access.EDIT)
    public ItemisationAnswer update(@RestPath String id, @RestPath String itemisationId, ItemisationFields fields) {
        return service.update(id, itemisationId, fields);
    }

    @DELETE
    @Path("{itemisationId}")
    @RolesAllowed(Access.EDIT)
    public void delete(@RestPath String id, @RestPath String itemisationId) {
        service.delete(id, itemisationId);
    }
}
