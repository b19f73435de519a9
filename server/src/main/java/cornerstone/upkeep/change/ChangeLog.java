package cornerstone.upkeep.change;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import cornerstone.platform.store.ChangeEnding;
import cornerstone.platform.store.Migrations;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.TableVersions;
import cornerstone.platform.store.Writes;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Has SQLite note every change to the rows of records and their links. Triggers see what entities do not: cascades and
 * plain SQL. They are made from the schema at each start, so that a new column needs nothing here.
 */
@Singleton
public class ChangeLog {
    private static final List<String> LINK_TABLES = List.of(
            "dependencies",
            "milestone_links",
            "household_dependencies",
            "baseline_items",
            "subsidy_categories",
            "subsidy_links");

    private static final int PORTION = 1000;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Sql sql;
    private final Event<RowsChanged> events;

    ChangeLog(Sql sql, Event<RowsChanged> events) {
        this.sql = sql;
        this.events = events;
    }

    @Writes
    void addTriggers(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE + 2) StartupEvent start) {
        Stream.concat(Stream.of(RecordKind.values()).map(RecordKind::table), LINK_TABLES.stream())
                .forEach(table -> {
                    List<String> columns =
                            sql.list("select name from pragma_table_info(?)", row -> row.text("name"), table);
                    String edited = columns.stream()
                            .filter(column -> !TableVersions.SCHEDULED.contains(column))
                            .collect(Collectors.joining(", "));
                    String byHand = table.equals("diary_entries") ? " when new.created_by is not null" : "";
                    addTrigger(table, "insert", "after insert on " + table + byHand, "null", rowOf("new", columns));
                    addTrigger(
                            table,
                            "update",
                            "after update of " + edited + " on " + table,
                            rowOf("old", columns),
                            rowOf("new", columns));
                    addTrigger(table, "delete", "before delete on " + table, rowOf("old", columns), "null");
                });
    }

    /** Before the files of deleted rows are collected, since the trash keeps them. */
    void announce(@Observes @Priority(0) ChangeEnding ending) {
        // A deletion is told as a whole. Anything else goes in portions, since an import's rows would not fit the heap.
        int portion = PORTION;
        List<RowChange> changes = oldest(portion);
        if (changes.size() == portion && sql.exists("select 1 from row_changes where new_row is null")) {
            portion = Integer.MAX_VALUE;
            changes = oldest(portion);
        }
        while (!changes.isEmpty()) {
            sql.update(
                    "delete from row_changes where rowid in (select rowid from row_changes order by rowid limit ?)",
                    portion);
            events.fire(new RowsChanged(changes, deletedIn(changes)));
            changes = changes.size() < portion ? List.of() : oldest(portion);
        }
    }

    private List<RowChange> oldest(int most) {
        return sql.list(
                "select * from row_changes order by rowid limit ?",
                row -> new RowChange(read(row, "old_row"), read(row, "new_row")),
                most);
    }

    /** Leaves what this transaction has done so far out of the history. */
    public void forget() {
        sql.update("delete from row_changes");
    }

    private @Nullable StoredRow deletedIn(List<RowChange> changes) {
        List<StoredRow> records = changes.stream()
                .filter(RowChange::deletes)
                .map(RowChange::row)
                .filter(row -> row.kind().isPresent())
                .toList();
        Set<String> ids = records.stream().map(StoredRow::id).collect(Collectors.toSet());
        return records.stream()
                .filter(row -> row.parents(sql).stream().noneMatch(parent -> ids.contains(parent.id())))
                .findFirst()
                .orElse(null);
    }

    private void addTrigger(String table, String name, String when, String before, String after) {
        sql.update(
                "create trigger if not exists %slog_%s_on_%s %s begin insert into row_changes values ('%s', %s, %s); end"
                        .formatted(Migrations.GENERATED, table, name, when, table, before, after));
    }

    private static String rowOf(String alias, List<String> columns) {
        return Stream.concat(Stream.of("rowid"), columns.stream())
                .map(column -> "'" + column + "', " + alias + "." + column)
                .collect(Collectors.joining(", ", "json_object(", ")"));
    }

    private static @Nullable StoredRow read(Row row, String column) {
        String json = row.textOrNull(column);
        try {
            return json == null
                    ? null
                    : new StoredRow(row.text("table_name"), JSON.readValue(json, new TypeReference<>() {}));
        } catch (JsonProcessingException notFromSqlite) {
            throw new IllegalStateException(notFromSqlite);
        }
    }
}
