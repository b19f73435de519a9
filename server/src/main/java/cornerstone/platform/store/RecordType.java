package cornerstone.platform.store;

import cornerstone.platform.error.ApiException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of record that others point at by type and id, as photos and documents do. */
public enum RecordType {
    AREA("areas", "name"),
    BUDGET_CATEGORY("budget_categories", "name"),
    BUDGET_SOURCE("budget_sources", "name"),
    DEFECT("defects", "title"),
    DIARY_ENTRY("diary_entries", "title"),
    HOUSEHOLD_ITEM("household_items", "name"),
    INVOICE("invoices", "invoice_number"),
    MILESTONE("milestones", "title"),
    SUBSIDY_PROGRAM("subsidy_programs", "name"),
    VENDOR("vendors", "name"),
    WORK_ITEM("work_items", "title");

    private final String table;
    private final String titleColumn;

    RecordType(String table, String titleColumn) {
        this.table = table;
        this.titleColumn = titleColumn;
    }

    public String table() {
        return table;
    }

    /** Answers 404 unless the record exists. */
    public void require(String id, Sql sql) {
        // A milestone's id is a number, to which SQLite would also match "01".
        if (!sql.exists("select 1 from " + table + " where id = ?1 and cast(id as text) = ?1", id)) {
            throw notFound();
        }
    }

    public ApiException notFound() {
        return ApiException.notFound(name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }

    /** By id. A record that is gone, or has no title, is left out. */
    public Map<String, String> titlesOf(List<String> ids, Sql sql) {
        return sql.byId(
                "select id, %1$s as title from %2$s where %1$s is not null and id in (select value from json_each(?))"
                        .formatted(titleColumn, table),
                row -> row.text("title"),
                ids);
    }

    /** A subquery for the title of the record whose id stands in a column of the outer query. */
    public String titleQuery(String idColumn) {
        return "(select %s from %s where id = %s)".formatted(titleColumn, table, idColumn);
    }

    /** The same for a record of any kind, whose type stands in a column too. */
    public static String titleQuery(String typeColumn, String idColumn) {
        return Stream.of(values())
                .map(type -> " when '%s' then %s".formatted(type, type.titleQuery(idColumn)))
                .collect(Collectors.joining("", "case " + typeColumn, " end"));
    }
}
