package cornerstone.plan.subtask;

import cornerstone.account.user.Access;
import cornerstone.plan.workitem.SubtaskView;
import cornerstone.plan.workitem.WorkItemQueries;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/work-items/{id}/subtasks")
@RolesAllowed(Access.EDIT)
public class SubtaskResource {
    public record SubtaskList(List<SubtaskView> subtasks) {}

    public record SubtaskOrder(@Size(min = 1, max = 1000) List<String> subtaskIds) {}

    private final SubtaskService subtasks;
    private final WorkItemQueries workItems;

    SubtaskResource(SubtaskService subtasks, WorkItemQueries workItems) {
        this.subtasks = subtasks;
        this.workItems = workItems;
    }

    @GET
    @RolesAllowed(Access.READ)
    public SubtaskList list(@RestPath String id) {
        return new SubtaskList(workItems.subtasksOf(id));
    }

    @POST
    @ResponseStatus(201)
    public SubtaskView create(@RestPath String id, SubtaskFields fields) {
        return subtasks.create(id, fields);
    }

    @PATCH
    @Path("reorder")
    public SubtaskList reorder(@RestPath String id, SubtaskOrder order) {
        return new SubtaskList(subtasks.reorder(id, order.subtaskIds()));
    }

    @PATCH
    @Path("{subtaskId}")
    public SubtaskView update(@RestPath String id, @RestPath String subtaskId, SubtaskFields fields) {
        return subtasks.update(id, subtaskId, fields);
    }

    @DELETE
    @Path("{subtaskId}")
    public void delete(@RestPath String id, @RestPath String subtaskId) {
        subtasks.delete(id, subtaskId);
    }
}
