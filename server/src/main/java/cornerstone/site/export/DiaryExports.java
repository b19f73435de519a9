package cornerstone.site.export;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.Language;
import cornerstone.platform.Words;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.pdf.Pdf;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.References;
import cornerstone.project.settings.Settings;
import cornerstone.project.settings.SettingsService;
import cornerstone.site.diary.DiaryEntryView;
import cornerstone.site.diary.DiaryFilter;
import cornerstone.site.diary.DiaryQueries;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Settles which entries an export holds. They are read later, one by one, so that no transaction lasts. */
@ApplicationScoped
class DiaryExports {
    private static final String SUMMARY = """
            select min(entry_date) as first_day, max(entry_date) as last_day, sum(is_signed) as signed,
                   sum((select count(*) from photos where entity_id = e.id)) as photos
            from json_each(?) j join diary_entries e on e.id = j.value""";

    private final DiaryQueries diary;
    private final SettingsService settings;
    private final CurrentUser currentUser;
    private final Illustrations illustrations;
    private final Configuration configuration;
    private final Clock clock;
    private final Sql sql;

    DiaryExports(
            DiaryQueries diary,
            SettingsService settings,
            CurrentUser currentUser,
            Illustrations illustrations,
            Configuration configuration,
            Clock clock,
            Sql sql) {
        this.diary = diary;
        this.settings = settings;
        this.currentUser = currentUser;
        this.illustrations = illustrations;
        this.configuration = configuration;
        this.clock = clock;
        this.sql = sql;
    }

    @Transactional
    Draft draft(DiaryFilter filter, @Nullable Language language, Progress progress) {
        List<String> ids = new ArrayList<>(diary.idsOf(filter));
        Collections.reverse(ids);
        Settings project = settings.current();
        Words words = new Words(Objects.requireNonNullElse(language, Language.EN), project.zone());
        DiaryCover.Contents contents = sql.first(
                        SUMMARY,
                        row -> new DiaryCover.Contents(
                                ids.size(),
                                row.integer("signed"),
                                row.integer("photos"),
                                row.dateOrNull("first_day"),
                                row.dateOrNull("last_day")),
                        ids)
                .orElseThrow();
        String author = Objects.requireNonNull(References.in(sql).user(currentUser.id()))
                .displayName();
        DiaryCover cover = new DiaryCover(words, project, filter, contents, author, clock.instant());
        EntryLayout entries =
                new EntryLayout(words, new NewsWords(words, configuration.currency()), illustrations, progress);
        progress.expect(contents.entries() + contents.photos());
        return new Draft(
                ExportKind.DIARY,
                words.of("diary.name", project.projectName()),
                words,
                ids.size(),
                null,
                null,
                currentUser.id(),
                pdf -> {
                    cover.writeTo(pdf);
                    write(ids, entries, pdf);
                    progress.stopIfCancelled();
                });
    }

    private void write(List<String> ids, EntryLayout entries, Pdf pdf) throws IOException {
        if (!ids.isEmpty()) {
            pdf.newPage();
        }
        for (int index = 0; index < ids.size(); index++) {
            for (DiaryEntryView entry : diary.withIds(List.of(ids.get(index)))) {
                entries.write(index + 1, entry, pdf);
            }
        }
    }
}
