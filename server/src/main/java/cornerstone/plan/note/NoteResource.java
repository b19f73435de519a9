package cornerstone.plan.note;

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

@Path("/api/work-items/{id}/notes")
@RolesAllowed(Access.EDIT)
public class NoteResource {
    public record NoteList(List<NoteView> notes) {}

    private final NoteService notes;

    NoteResource(NoteService notes) {
        this.notes = notes;
    }

    @GET
    @RolesAllowed(Access.READ)
    public NoteList list(@RestPath String id) {
        return new NoteList(notes.newestFirst(id));
    }

    @POST
    @ResponseStatus(201)
    public NoteView create(@RestPath String id, NoteContent content) {
        return notes.create(id, content);
    }

    @PATCH
    @Path("{noteId}")
    public NoteView update(@RestPath String id, @RestPath String noteId, NoteContent content) {
        return notes.update(id, noteId, content);
    }

    @DELETE
    @Path("{noteId}")
    public void delete(@RestPath String id, @RestPath String noteId) {
        notes.delete(id, noteId);
    }
}
