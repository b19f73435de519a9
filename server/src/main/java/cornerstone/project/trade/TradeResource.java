package cornerstone.project.trade;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/trades")
public class TradeResource {
    public record TradeList(List<TradeView> trades) {}

    public record TradeEnvelope(TradeView trade) {}

    private final TradeService service;

    TradeResource(TradeService service) {
        this.service = service;
    }

    @GET
    @RolesAllowed(Access.READ)
    public TradeList list(@RestQuery @Nullable String search) {
        return new TradeList(service.list(search));
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public TradeEnvelope create(TradeFields fields) {
        return new TradeEnvelope(service.create(fields));
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Access.READ)
    public TradeEnvelope get(@RestPath String id) {
        return new TradeEnvelope(service.get(id));
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed(Access.EDIT)
    public TradeEnvelope update(@RestPath String id, TradeFields fields) {
        return new TradeEnvelope(service.update(id, fields));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.ADMIN)
    public void delete(@RestPath String id) {
        service.delete(id);
    }
}
