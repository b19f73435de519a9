package cornerstone.exchange.dav;

import cornerstone.account.user.Access;
import cornerstone.plan.household.HouseholdQueries;
import cornerstone.plan.household.HouseholdRef;
import cornerstone.platform.http.Pages;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Singleton
class DeliveryEvents implements EventSource {
    private record Details(@Nullable String description, Instant changedAt) {}

    private final Sql sql;
    private final HouseholdQueries purchases;

    DeliveryEvents(Sql sql, HouseholdQueries purchases) {
        this.sql = sql;
        this.purchases = purchases;
    }

    @Override
    public List<DayEvent> eventsFor(Subscriber subscriber) {
        if (!subscriber.may(Access.READ)) {
            return List.of();
        }
        Map<String, Details> details = sql.byId(
                "select id, description, updated_at from household_items",
                row -> new Details(row.textOrNull("description"), row.instant("updated_at")));
        List<DayEvent> events = new ArrayList<>();
        for (HouseholdRef item : purchases.deliveries(Where.ANY)) {
            LocalDate first = day(item, item.earliestDeliveryDate());
            LocalDate last = day(item, item.latestDeliveryDate());
            if (first != null && last != null) {
                Details more = Objects.requireNonNull(details.get(item.id()));
                events.add(new DayEvent(
                        "hi-" + item.id(),
                        subscriber.words().of("delivery", item.name()),
                        more.description(),
                        first,
                        last,
                        Pages.of(RecordType.HOUSEHOLD_ITEM, item.id()),
                        more.changedAt()));
            }
        }
        return events;
    }

    private static @Nullable LocalDate day(HouseholdRef item, @Nullable LocalDate endOfWindow) {
        return Stream.of(item.actualDeliveryDate(), endOfWindow, item.targetDeliveryDate())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
