package cornerstone.plan.note;

import cornerstone.account.user.UserRef;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record NoteView(String id, String content, @Nullable UserRef createdBy, Instant createdAt, Instant updatedAt) {}
