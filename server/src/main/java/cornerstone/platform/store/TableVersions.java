package cornerstone.platform.store;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Each table named in {@code table_versions} gets a new version with every change of a row. Triggers do that, so no
 * cascade or bulk statement is missed. Versions are random, because a count would repeat itself after a rollback.
 */
public class TableVersions {
    /** Every rescheduling writes these in thousands of rows, so they change no version. Read them afresh. */
    public static final Set<String> SCHEDULED = Set.of("start_date", "end_date");

    /** At every start, since a migration drops generated triggers. */
    @Writes
    void addTriggers(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE + 1) StartupEvent start, Sql sql) {
        for (String table :
                sql.list("select name from table_versions join sqlite_master using (name)", row -> row.text("name"))) {
            String columns = sql.list("select name from pragma_table_info(?)", row -> row.text("name"), table).stream()
                    .filter(column -> !SCHEDULED.contains(column))
                    .collect(Collectors.joining(", "));
            String trigger = "create trigger if not exists " + Migrations.GENERATED + """
                    version_%1$s_on_%2$s after %3$s on %1$s
                    begin update table_versions set previous = version, version = random(), updated_rowid = %4$s where name = '%1$s'; end""";
            sql.update(trigger.formatted(table, "insert", "insert", "null"));
            sql.update(trigger.formatted(table, "update", "update of " + columns, "new.rowid"));
            sql.update(trigger.formatted(table, "delete", "delete", "null"));
        }
    }

    static List<Long> of(List<String> tables, Sql sql) {
        List<Long> versions = sql.list(
                "select version from json_each(?) join table_versions on name = value order by key",
                row -> row.number("version"),
                tables);
        if (versions.size() != tables.size()) {
            throw new IllegalStateException("A migration must add each of these to table_versions: " + tables);
        }
        return versions;
    }

    /** The row, if one update of it is all that has happened to the table since that version. */
    static Optional<Long> onlyUpdateSince(long version, String table, Sql sql) {
        return sql.first(
                "select updated_rowid from table_versions where name = ? and previous = ? and updated_rowid is not null",
                row -> row.number("updated_rowid"),
                table,
                version);
    }
}
