package cornerstone.budget.transfer;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/invoices/{id}/transfer")
public class TransferResource {

    public record TransferAnswer(Transfer transfer) {}

    private final Transfers transfers;

    TransferResource(Transfers transfers) {
        this.transfers = transfers;
    }

    @GET
    @RolesAllowed(Access.READ)
    public TransferAnswer get(@RestPath String id) {
        return new TransferAnswer(transfers.of(id));
    }
}
