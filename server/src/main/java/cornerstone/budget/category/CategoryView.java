package cornerstone.budget.category;

import cornerstone.platform.store.Remembered;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import cornerstone.platform.wire.Reused;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A built-in category has a {@code translationKey} until it is renamed, by which a client translates its name. */
@Reused
public record CategoryView(
        String id,
        String name,
        @Nullable String description,
        @Nullable String color,
        @Nullable String translationKey,
        int sortOrder,
        Instant createdAt,
        Instant updatedAt) {
    private static final Remembered<Map<String, CategoryView>> ALL = new Remembered<>(
            sql -> sql.byId("select * from budget_categories order by sort_order, sort_key(name)", CategoryView::of),
            "budget_categories");

    /** By id, in the order of their list. */
    public static Map<String, CategoryView> allIn(Sql sql) {
        return ALL.in(sql);
    }

    private static CategoryView of(Row row) {
        return new CategoryView(
                row.text("id"),
                row.text("name"),
                row.textOrNull("description"),
                row.textOrNull("color"),
                row.textOrNull("translation_key"),
                row.integer("sort_order"),
                row.instant("created_at"),
                row.instant("updated_at"));
    }
}
