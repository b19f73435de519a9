package cornerstone.upkeep.change;

import cornerstone.platform.store.Sql;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A row as it is stored: texts, whole numbers and nulls by column, and its rowid. */
public record StoredRow(String table, Map<String, @Nullable Object> values) {
    /** The row of another table that a column names. */
    public record Parent(String column, String table, String id, boolean isNeeded) {}

    public @Nullable String text(String column) {
        return Objects.toString(values.get(column), null);
    }

    public String id() {
        return String.valueOf(values.get("id"));
    }

    public Optional<RecordKind> kind() {
        return RecordKind.ofTable(table);
    }

    public StoredRow with(String column, @Nullable Object value) {
        Map<String, @Nullable Object> changed = new LinkedHashMap<>(values);
        changed.put(column, value);
        return new StoredRow(table, changed);
    }

    /** By its foreign keys, or by type and id as a photo has them. */
    public List<Parent> parents(Sql sql) {
        List<Parent> parents = new ArrayList<>();
        sql.forEach(
                """
                select k."from" as source, k."table" as target, k.on_delete = 'CASCADE' or c."notnull" as needed
                from pragma_foreign_key_list(?1) k join pragma_table_info(?1) c on c.name = k."from\"""",
                key -> {
                    String id = text(key.text("source"));
                    if (id != null) {
                        parents.add(new Parent(key.text("source"), key.text("target"), id, key.flag("needed")));
                    }
                },
                table);
        String type = text("entity_type");
        if (type != null) {
            parents.add(
                    new Parent("entity_id", RecordKind.valueOf(type).table(), String.valueOf(text("entity_id")), true));
        }
        return parents;
    }
}
