package cornerstone.project.reference;

import cornerstone.account.user.UserRef;
import cornerstone.platform.store.Remembered;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.AreaRef.AreaAncestor;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Everything that records point at, kept in memory, so that mapping a row never queries. */
public final class References {
    private record Place(AreaAncestor area, @Nullable String parentId) {}

    private static final Remembered<References> CURRENT =
            new Remembered<>(References::new, "users", "trades", "vendors", "areas");

    private final Map<String, UserRef> users;
    private final Map<String, TradeRef> trades;
    private final Map<String, VendorRef> vendors;
    private final Map<String, Place> places;
    private final Map<String, AreaRef> areas = new ConcurrentHashMap<>();

    public static References in(Sql sql) {
        return CURRENT.in(sql);
    }

    private References(Sql sql) {
        users = UserRef.loadAll(sql);
        trades = sql.byId(
                "select id, name, color, translation_key from trades",
                row -> new TradeRef(
                        row.text("id"), row.text("name"), row.textOrNull("color"), row.textOrNull("translation_key")));
        vendors = sql.byId(
                "select id, name, trade_id from vendors",
                row -> new VendorRef(row.text("id"), row.text("name"), trade(row.textOrNull("trade_id"))));
        places = sql.byId(
                "select id, name, color, parent_id from areas",
                row -> new Place(
                        new AreaAncestor(row.text("id"), row.text("name"), row.textOrNull("color")),
                        row.textOrNull("parent_id")));
    }

    public @Nullable UserRef user(@Nullable String id) {
        return users.get(id);
    }

    public @Nullable TradeRef trade(@Nullable String id) {
        return trades.get(id);
    }

    public @Nullable VendorRef vendor(@Nullable String id) {
        return vendors.get(id);
    }

    public @Nullable AreaRef area(@Nullable String id) {
        Place place = places.get(id);
        return place == null ? null : areas.computeIfAbsent(place.area().id(), unknown -> withAncestors(place));
    }

    private AreaRef withAncestors(Place place) {
        Deque<AreaAncestor> ancestors = new ArrayDeque<>();
        for (Place above = places.get(place.parentId()); above != null; above = places.get(above.parentId())) {
            ancestors.addFirst(above.area());
        }
        return new AreaRef(place.area().id(), place.area().name(), place.area().color(), List.copyOf(ancestors));
    }
}
