package cornerstone.plan.note;

import cornerstone.account.user.UserRef;
import cornerstone.platform.store.Identified;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "notes")
class Note extends Identified {
    @Column(updatable = false)
    private String workItemId;

    private String content;
    private @Nullable String createdBy;

    static Note on(String workItemId, String authorId) {
        Note note = new Note();
        note.workItemId = workItemId;
        note.createdBy = authorId;
        return note;
    }

    Note apply(NoteContent fields) {
        content = fields.content();
        return this;
    }

    boolean isBy(String userId) {
        return userId.equals(createdBy);
    }

    NoteView view(Map<String, UserRef> users) {
        return new NoteView(id(), content, users.get(createdBy), createdAt(), updatedAt());
    }
}
