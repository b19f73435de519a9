package cornerstone.site.diary;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.store.Writes;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class DiaryService {
    private final DiaryEntries entries;
    private final DiaryQueries queries;
    private final CurrentUser currentUser;

    DiaryService(DiaryEntries entries, DiaryQueries queries, CurrentUser currentUser) {
        this.entries = entries;
        this.queries = queries;
        this.currentUser = currentUser;
    }

    @Writes
    public DiaryEntryView create(DiaryEntryFields fields) {
        return store(DiaryEntry.of(fields.entryType().value().orElseThrow(), currentUser.id()), fields);
    }

    @Writes
    public DiaryEntryView update(String id, DiaryEntryFields fields) {
        return store(entries.existing(id), fields);
    }

    @Writes
    void delete(String id) {
        DiaryEntry entry = entries.existing(id);
        entry.requireManual();
        entries.delete(entry);
    }

    private DiaryEntryView store(DiaryEntry entry, DiaryEntryFields fields) {
        return queries.get(entries.save(entry.apply(fields)).id());
    }
}
