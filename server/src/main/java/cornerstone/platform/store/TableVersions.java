package cornerstone.platform.store;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.util.List;

/**
 * Each table named in {@code table_versions} gets a new version with every change of a row. Triggers do that, so no
 * cascade or bulk statement is missed. Versions are random, because a count would repeat itself after a rollback.
 */
class TableVersions {
    /** At every start, since a migration that rebuilds a table drops its triggers. */
    @Writes
    void addTriggers(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE + 1) StartupEvent start, Sql sql) {
        for (String table :
                sql.list("select name from table_versions join sqlite_master using (name)", row -> row.text("name"))) {
            for (String change : List.of("insert", "update", "delete")) {
                sql.update("""
                        create trigger if not exists version_%1$s_on_%2$s after %2$s on %1$s
                        begin update table_versions set version = random() where name = '%1$s'; end
                        """.formatted(table, change));
            }
        }
    }

    static List<Long> of(List<String> tables, Sql sql) {
        List<Long> versions = sql.list(
                "select version from json_each(?) join table_versions on name = value",
                row -> row.number("version"),
                tables);
        if (versions.size() != tables.size()) {
            throw new IllegalStateException("A migration must add each of these to table_versions: " + tables);
        }
        return versions;
    }
}
