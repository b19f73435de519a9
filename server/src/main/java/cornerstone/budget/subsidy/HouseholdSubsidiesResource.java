package cornerstone.budget.subsidy;

import cornerstone.account.user.Access;
import cornerstone.budget.owner.LineOwner;
import cornerstone.budget.subsidy.WorkSubsidiesResource.LinkedProgramAnswer;
import cornerstone.budget.subsidy.WorkSubsidiesResource.LinkedProgramList;
import cornerstone.budget.subsidy.WorkSubsidiesResource.ProgramChoice;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/household-items/{id}/subsidies")
public class HouseholdSubsidiesResource {

    private final SubsidyService service;
    private final SubsidyQueries queries;

    HouseholdSubsidiesResource(SubsidyService service, SubsidyQueries queries) {
        this.service = service;
        this.queries = queries;
    }

    @GET
    @RolesAllowed(Access.READ)
    public LinkedProgramList list(@RestPath String id) {
        return new LinkedProgramList(queries.linkedTo(LineOwner.householdItem(id)));
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public LinkedProgramAnswer link(@RestPath String id, ProgramChoice choice) {
        return new LinkedProgramAnswer(service.link(LineOwner.householdItem(id), choice.subsidyProgramId()));
    }

    @DELETE
    @Path("{programId}")
    @RolesAllowed(Access.EDIT)
    public void unlink(@RestPath String id, @RestPath String programId) {
        service.unlink(LineOwner.householdItem(id), programId);
    }
}
