package cornerstone.site.defect;

import cornerstone.account.user.Access;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/diary-entries/{entryId}/defect")
public class IssueDefectResource {
    private final DefectService service;

    IssueDefectResource(DefectService service) {
        this.service = service;
    }

    @POST
    @RolesAllowed(Access.EDIT)
    public DefectEnvelope create(@RestPath String entryId) {
        return new DefectEnvelope(service.createFrom(entryId));
    }
}
