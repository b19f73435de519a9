package cornerstone.exchange.movingin;

import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Sql;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the parts of one conversion share: both databases, the ids that have arrived, and the findings. */
final class Move {
    private final OldDatabase old;
    private final Sql sql;
    private final Instant now;
    private final List<Finding> findings = new ArrayList<>();

    /** By our table and the old id. */
    private final Map<String, Map<String, String>> ids = new HashMap<>();

    Move(OldDatabase old, Sql sql, Instant now) {
        this.old = old;
        this.sql = sql;
        this.now = now;
    }

    OldDatabase old() {
        return old;
    }

    Sql sql() {
        return sql;
    }

    Instant now() {
        return now;
    }

    /** Begins the copy of a row. Whatever has to be mended in it is reported under the subject. */
    Copy copy(OldRow row, Subject subject) {
        return new Copy(this, row, subject);
    }

    void arrived(String table, String oldId, String id) {
        ids.computeIfAbsent(table, key -> new HashMap<>()).put(oldId, id);
    }

    /** Null if no such record has come across. */
    @Nullable
    String idIn(String table, String oldId) {
        return ids.getOrDefault(table, Map.of()).get(oldId);
    }

    /** A record that has come across, for a finding about something that belongs to it. */
    Subject subject(RecordType type, String id) {
        String name = type.titlesOf(List.of(id), sql).get(id);
        return name == null ? Subject.named(id) : new Subject(type, id, name);
    }

    void note(Finding finding) {
        findings.add(finding);
    }

    List<Finding> findings() {
        return findings;
    }
}
