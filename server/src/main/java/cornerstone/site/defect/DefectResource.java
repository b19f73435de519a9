package cornerstone.site.defect;

import cornerstone.account.user.Access;
import cornerstone.platform.revision.Cached;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/defects")
public class DefectResource {
    public record DefectList(List<DefectView> defects) {}

    public record NotifiedDefects(@Size(min = 1, max = 500) List<String> defectIds, LocalDate deadline) {}

    private final DefectService service;
    private final DefectQueries queries;

    DefectResource(DefectService service, DefectQueries queries) {
        this.service = service;
        this.queries = queries;
    }

    @GET
    @Cached
    @RolesAllowed({Access.READ, Access.ASSIGNED})
    public DefectList list(@BeanParam DefectFilter filter) {
        return new DefectList(queries.list(filter));
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public DefectEnvelope create(DefectFields fields) {
        return new DefectEnvelope(service.create(fields));
    }

    @POST
    @Path("mark-notified")
    @RolesAllowed(Access.EDIT)
    public DefectList markNotified(NotifiedDefects notified) {
        return new DefectList(service.markNotified(notified.defectIds(), notified.deadline()));
    }

    @GET
    @Path("{id}")
    @RolesAllowed({Access.READ, Access.ASSIGNED})
    public DefectEnvelope get(@RestPath String id) {
        return new DefectEnvelope(queries.get(id));
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed({Access.EDIT, Access.ASSIGNED})
    public DefectEnvelope update(@RestPath String id, DefectFields fields) {
        return new DefectEnvelope(service.update(id, fields));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.ADMIN)
    public void delete(@RestPath String id) {
        service.delete(id);
    }
}
