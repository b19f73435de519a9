package cornerstone.site.journal;

import cornerstone.platform.Timestamps;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.disk.StorageFault;
import cornerstone.platform.store.Sql;
import cornerstone.project.settings.SettingsService;
import cornerstone.site.diary.DiaryFilter;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * Writes automatic entries in the transaction of the change that they tell of, so that a crash cannot part the two.
 * SQLite undoes only the statement that fails, and so a failure here never fails that change.
 */
@Singleton
public class Journal {
    private static final ThreadLocal<Boolean> MUTED = ThreadLocal.withInitial(() -> false);

    private final Sql sql;
    private final SettingsService settings;
    private final Clock clock;
    private final boolean enabled;

    Journal(Sql sql, SettingsService settings, Clock clock, Configuration configuration) {
        this.sql = sql;
        this.settings = settings;
        this.clock = clock;
        this.enabled = configuration.diaryAutoEvents();
    }

    /** For entering a whole project at once, which is no news. */
    public static void muted(Runnable work) {
        MUTED.set(true);
        try {
            work.run();
        } finally {
            MUTED.remove();
        }
    }

    void write(Supplier<List<Note>> notes) {
        if (!enabled || MUTED.get()) {
            return;
        }
        sql.flush(); // a fault in the change itself must not be taken for ours
        try {
            insert(notes.get());
        } catch (RuntimeException failure) {
            if (StorageFault.behind(failure).isPresent()) {
                throw failure; // SQLite may have rolled the change back, and the rest of it must not follow alone
            }
            Log.error("An automatic diary entry could not be written", failure);
        }
    }

    private void insert(List<Note> notes) {
        if (notes.isEmpty()) {
            return;
        }
        String now = Timestamps.format(clock.instant());
        LocalDate today = settings.today();
        sql.updateEach(
                """
                insert into diary_entries (id, entry_type, entry_date, title, body, search_text, metadata, is_signed,
                                           source_entity_type, source_entity_id, created_at, updated_at)
                values (?, ?, ?, ?, ?, ?, ?, 0, ?, ?, ?, ?)""",
                notes,
                note -> Arrays.asList(
                        UUID.randomUUID().toString(),
                        note.type(),
                        today,
                        note.title(),
                        note.body(),
                        DiaryFilter.searchTextOf(note.title(), note.body()),
                        note.facts().toString(),
                        note.sourceType(),
                        note.sourceId(),
                        now,
                        now));
    }
}
