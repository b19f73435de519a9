package cornerstone.platform.revision;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The answers given at one revision. A newer revision drops them all, so none is ever stale. */
@Singleton
class AnswerCache {
    private static final int MOST_BYTES = 12 << 20;

    record Key(String revision, String userId, String address) {}

    private final Revision revision;
    private final Map<Key, byte[]> answers = new HashMap<>();
    private String heldRevision = "";
    private long bytes;

    AnswerCache(Revision revision) {
        this.revision = revision;
    }

    synchronized byte @Nullable [] get(Key key) {
        return answers.get(key);
    }

    synchronized void put(Key key, byte[] answer) {
        if (!key.revision().equals(revision.current()) || answer.length > MOST_BYTES) {
            return;
        }
        if (!key.revision().equals(heldRevision) || bytes + answer.length > MOST_BYTES) {
            answers.clear();
            heldRevision = key.revision();
            bytes = 0;
        }
        answers.put(key, answer);
        bytes += answer.length + key.address().length();
    }
}
