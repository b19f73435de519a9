package cornerstone.plan.note;

import cornerstone.platform.store.Identified;
import cornerstone.project.reference.References;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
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

    NoteView view(References references) {
        return new NoteView(id(), content, references.user(createdBy), createdAt(), updatedAt());
    }
}
