package cornerstone.project.area;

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

@Path("/api/areas")
public class AreaResource {
    public record AreaList(List<AreaView> areas) {}

    public record AreaEnvelope(AreaView area) {}

    private final AreaService service;

    AreaResource(AreaService service) {
        this.service = service;
    }

    @GET
    @RolesAllowed(Access.READ)
    public AreaList list(@RestQuery @Nullable String search) {
        return new AreaList(service.list(search));
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public AreaEnvelope create(AreaFields fields) {
        return new AreaEnvelope(service.create(fields));
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Access.READ)
    public AreaEnvelope get(@RestPath String id) {
        return new AreaEnvelope(service.get(id));
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed(Access.EDIT)
    public AreaEnvelope update(@RestPath String id, AreaFields fields) {
        return new AreaEnvelope(service.update(id, fields));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.ADMIN)
    public void delete(@RestPath String id) {
        service.delete(id);
    }
}
