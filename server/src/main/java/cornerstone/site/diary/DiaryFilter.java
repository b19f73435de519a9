package cornerstone.site.diary;

import cornerstone.platform.Text;
import cornerstone.platform.paging.Where;
import cornerstone.platform.wire.Scalars;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * Chooses entries.
 *
 * @param type entry types, separated by commas
 * @param q in the title or the body
 */
public record DiaryFilter(
        @RestQuery @Nullable String type,
        @RestQuery @Nullable LocalDate dateFrom,
        @RestQuery @Nullable LocalDate dateTo,
        @RestQuery @Nullable Boolean automatic,
        @RestQuery @Nullable String q) {
    public static String searchTextOf(@Nullable String title, String body) {
        return Text.fold(title == null ? body : title + "\n" + body);
    }

    public List<String> namedTypes() {
        return Text.commaSeparated(type);
    }

    Where where() {
        List<String> named = namedTypes();
        List<EntryType> types = Stream.of(EntryType.values())
                .filter(each -> named.isEmpty() || named.contains(Scalars.nameOf(each)))
                .filter(each -> automatic == null || automatic == each.isAutomatic())
                .toList();
        return Where.ANY
                .and(
                        "entry_type in (select value from json_each(?))",
                        types.size() == EntryType.values().length ? null : types)
                .and("entry_date >= ?", dateFrom)
                .and("entry_date <= ?", dateTo)
                .and("instr(search_text, ?) > 0", q == null ? null : Text.fold(q));
    }
}
