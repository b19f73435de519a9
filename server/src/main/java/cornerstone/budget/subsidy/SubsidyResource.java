package cornerstone.budget.subsidy;

import cornerstone.account.user.Access;
import cornerstone.platform.revision.Cached;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/subsidy-programs")
public class SubsidyResource {
    public record SubsidyProgramList(List<SubsidyProgramView> subsidyPrograms) {}

    public record SubsidyProgramAnswer(SubsidyProgramView subsidyProgram) {}

    private final SubsidyService service;
    private final SubsidyQueries queries;

    SubsidyResource(SubsidyService service, SubsidyQueries queries) {
        this.service = service;
        this.queries = queries;
    }

    @GET
    @Cached
    @RolesAllowed(Access.READ)
    public SubsidyProgramList list() {
        return new SubsidyProgramList(queries.all());
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public SubsidyProgramAnswer create(SubsidyProgramFields fields) {
        return new SubsidyProgramAnswer(service.create(fields));
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Access.READ)
    public SubsidyProgramAnswer get(@RestPath String id) {
        return new SubsidyProgramAnswer(queries.get(id));
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed(Access.EDIT)
    public SubsidyProgramAnswer update(@RestPath String id, SubsidyProgramFields fields) {
        return new SubsidyProgramAnswer(service.update(id, fields));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.ADMIN)
    public void delete(@RestPath String id) {
        service.delete(id);
    }
}
