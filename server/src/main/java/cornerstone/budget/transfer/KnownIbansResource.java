package cornerstone.budget.transfer;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/vendors/{id}/ibans")
public class KnownIbansResource {

    /** The accounts that a new invoice of this vendor may name without a warning */
    public record KnownIbans(List<String> ibans) {}

    private final Transfers transfers;

    KnownIbansResource(Transfers transfers) {
        this.transfers = transfers;
    }

    @GET
    @RolesAllowed(Access.READ)
    public KnownIbans list(@RestPath String id) {
        return new KnownIbans(transfers.knownIbans(id));
    }
}
