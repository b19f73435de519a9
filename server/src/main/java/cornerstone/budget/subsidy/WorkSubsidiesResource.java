package cornerstone.budget.subsidy;

import cornerstone.account.user.Access;
import cornerstone.budget.owner.LineOwner;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/work-items/{id}/subsidies")
public class WorkSubsidiesResource {
    public record LinkedProgramList(List<SubsidyProgramView> subsidies) {}

    public record LinkedProgramAnswer(SubsidyProgramView subsidy) {}

    public record ProgramChoice(@NotBlank String subsidyProgramId) {}

    private final SubsidyService service;
    private final SubsidyQueries queries;

    WorkSubsidiesResource(SubsidyService service, SubsidyQueries queries) {
        this.service = service;
        this.queries = queries;
    }

    @GET
    @RolesAllowed(Access.READ)
    public LinkedProgramList list(@RestPath String id) {
        return new LinkedProgramList(queries.linkedTo(LineOwner.workItem(id)));
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public LinkedProgramAnswer link(@RestPath String id, ProgramChoice choice) {
        return new LinkedProgramAnswer(service.link(LineOwner.workItem(id), choice.subsidyProgramId()));
    }

    @DELETE
    @Path("{programId}")
    @RolesAllowed(Access.EDIT)
    public void unlink(@RestPath String id, @RestPath String programId) {
        service.unlink(LineOwner.workItem(id), programId);
    }
}
