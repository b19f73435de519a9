package cornerstone.exchange.layout;

import cornerstone.budget.cost.Funding;
import cornerstone.platform.Language;
import cornerstone.platform.Text;
import cornerstone.platform.Words;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.References;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What a table calls the records that exist. */
public final class StoredNames {
    private static final String DISCRETIONARY_IN_GERMAN = "Laufende Mittel";

    private StoredNames() {}

    /** By id, oldest first. An area has its whole path. */
    public static Map<String, String> of(NameKind kind, Language language, Sql sql) {
        String from = " from " + kind.table() + " order by rowid";
        return switch (kind) {
            case AREA -> {
                References references = References.in(sql);
                yield sql.byId(
                        "select id" + from,
                        row -> Objects.requireNonNull(references.area(row.text("id")))
                                .path());
            }
            case TRADE, BUDGET_CATEGORY, HOUSEHOLD_CATEGORY -> translated(from, language, sql);
            case SOURCE -> {
                Map<String, String> names = sql.byId("select id, name" + from, row -> row.text("name"));
                if (language == Language.DE && !names.containsValue(DISCRETIONARY_IN_GERMAN)) {
                    names.replace(Funding.DISCRETIONARY, DISCRETIONARY_IN_GERMAN);
                }
                yield names;
            }
            case USER -> sql.byId("select id, display_name" + from, row -> row.text("display_name"));
            case WORK_ITEM -> sql.byId("select id, title" + from, row -> row.text("title"));
            case VENDOR, HOUSEHOLD_ITEM -> sql.byId("select id, name" + from, row -> row.text("name"));
        };
    }

    /** A built-in name stays English where someone has given its translation to another label. */
    private static Map<String, String> translated(String from, Language language, Sql sql) {
        Words words = new Words(language, ZoneOffset.UTC);
        Set<String> taken = Set.copyOf(sql.list("select name" + from, row -> Text.fold(row.text("name"))));
        return sql.byId("select id, name, translation_key" + from, row -> {
            String key = row.textOrNull("translation_key");
            String name = key == null ? row.text("name") : words.orElse(key, row.text("name"));
            return taken.contains(Text.fold(name)) ? row.text("name") : name;
        });
    }
}
