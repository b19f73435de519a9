package cornerstone.plan.note;

import cornerstone.account.user.CurrentUser;
import cornerstone.plan.workitem.WorkItemQueries;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.store.Repository;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.project.reference.References;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

@ApplicationScoped
public class NoteService {
    private final Notes notes;
    private final WorkItemQueries workItems;
    private final CurrentUser currentUser;
    private final Sql sql;

    NoteService(Notes notes, WorkItemQueries workItems, CurrentUser currentUser, Sql sql) {
        this.notes = notes;
        this.workItems = workItems;
        this.currentUser = currentUser;
        this.sql = sql;
    }

    @Transactional
    List<NoteView> newestFirst(String workItemId) {
        workItems.requireExisting(workItemId);
        References references = References.in(sql);
        return notes.list("workItemId", Repository.oldestFirst().descending(), workItemId).stream()
                .map(note -> note.view(references))
                .toList();
    }

    @Writes
    public NoteView create(String workItemId, NoteContent content) {
        workItems.requireExisting(workItemId);
        return notes.save(Note.on(workItemId, currentUser.id()).apply(content)).view(References.in(sql));
    }

    @Writes
    NoteView update(String workItemId, String id, NoteContent content) {
        return notes.save(own(workItemId, id).apply(content)).view(References.in(sql));
    }

    @Writes
    void delete(String workItemId, String id) {
        notes.delete(own(workItemId, id));
    }

    private Note own(String workItemId, String id) {
        Note note = notes.existingUnder("workItemId", workItemId, id);
        if (!note.isBy(currentUser.id()) && !currentUser.isAdmin()) {
            throw new ApiException(ErrorCode.FORBIDDEN, "Only its author or an admin may change a note");
        }
        return note;
    }
}
