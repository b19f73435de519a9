package cornerstone.budget.owner;

import cornerstone.platform.Text;
import cornerstone.platform.store.Remembered;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.AreaRef;
import cornerstone.project.reference.References;
import cornerstone.project.reference.VendorRef;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the budget shows of some items, read in one query. */
public final class Owners {
    /**
     * A work item or a household item.
     *
     * @param vendor the one that the item is assigned to, or bought from
     */
    public record Item(
            OwnerType type,
            String id,
            String name,
            @Nullable AreaRef area,
            @Nullable VendorRef vendor) {}

    private static final Remembered<Owners> ALL = new Remembered<>(
            sql -> new Owners(sql, "true"), "work_items", "household_items", "trades", "vendors", "areas");

    private final Map<String, Item> items;
    private volatile @Nullable List<Item> byName;

    private Owners(Sql sql, String condition, Object... arguments) {
        References references = References.in(sql);
        items = sql.byId(
                """
                select * from (
                    select 'WORK_ITEM' as type, id, title as name, area_id, assigned_vendor_id as vendor_id, rowid as place from work_items
                    union all select 'HOUSEHOLD_ITEM', id, name, area_id, vendor_id, rowid from household_items)
                where %s order by type desc, place""".formatted(condition),
                row -> new Item(
                        row.choice("type", OwnerType.class),
                        row.text("id"),
                        row.text("name"),
                        references.area(row.textOrNull("area_id")),
                        references.vendor(row.textOrNull("vendor_id"))),
                arguments);
    }

    public static Owners all(Sql sql) {
        return ALL.in(sql);
    }

    public static Owners withIds(List<String> ids, Sql sql) {
        return new Owners(sql, "id in (select value from json_each(?))", ids);
    }

    public Item get(String id) {
        return Objects.requireNonNull(items.get(id), id);
    }

    /** By name, and then oldest first. */
    public List<Item> byName() {
        List<Item> sorted = byName;
        if (sorted == null) {
            sorted = sortedByName();
            byName = sorted;
        }
        return sorted;
    }

    private List<Item> sortedByName() {
        record Keyed(String key, Item item) {}
        return items.values().stream()
                .map(item -> new Keyed(Text.sortKey(item.name), item))
                .sorted(Comparator.comparing(Keyed::key))
                .map(Keyed::item)
                .toList();
    }
}
