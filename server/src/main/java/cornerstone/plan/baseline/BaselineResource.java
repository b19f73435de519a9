package cornerstone.plan.baseline;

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

@Path("/api/baselines")
public class BaselineResource {
    public record BaselineList(List<BaselineSummary> baselines) {}

    private final BaselineService baselines;

    BaselineResource(BaselineService baselines) {
        this.baselines = baselines;
    }

    @GET
    @RolesAllowed(Access.READ)
    public BaselineList list() {
        return new BaselineList(baselines.newestFirst());
    }

    @POST
    @RolesAllowed(Access.EDIT)
    @ResponseStatus(201)
    public BaselineSummary create(BaselineName name) {
        return baselines.saveToday(name);
    }

    @GET
    @Cached
    @Path("{id}")
    @RolesAllowed(Access.READ)
    public BaselineView get(@RestPath String id) {
        return baselines.get(id);
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed(Access.EDIT)
    public BaselineSummary rename(@RestPath String id, BaselineName name) {
        return baselines.rename(id, name);
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Access.ADMIN)
    public void delete(@RestPath String id) {
        baselines.delete(id);
    }
}
