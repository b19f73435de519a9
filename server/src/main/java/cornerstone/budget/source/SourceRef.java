package cornerstone.budget.source;

import cornerstone.platform.store.Sql;
import java.util.Map;

/** A source as a budget line names it. */
public record SourceRef(String id, String name, SourceType sourceType) {
    public static Map<String, SourceRef> loadAll(Sql sql) {
        return sql.byId(
                "select id, name, source_type from budget_sources",
                row -> new SourceRef(row.text("id"), row.text("name"), row.choice("source_type", SourceType.class)));
    }
}
