package cornerstone.insight.attention;

import cornerstone.plan.calendar.WorkCalendars;
import cornerstone.plan.household.HouseholdQueries;
import cornerstone.plan.household.HouseholdRef;
import cornerstone.plan.household.HouseholdStatus;
import cornerstone.plan.milestone.MilestoneQueries;
import cornerstone.plan.milestone.MilestoneSummary;
import cornerstone.plan.planner.MissedDates;
import cornerstone.plan.schedule.WorkStatus;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.Sql;
import cornerstone.project.settings.SettingsService;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class PlanMatters {
    /** Without an order date, a purchase is taken to need so many days from order to delivery. */
    private static final int DELIVERY_DAYS = 28;

    private record Order(@Nullable LocalDate date, @Nullable String vendorId) {}

    private final Sql sql;
    private final SettingsService settings;
    private final WorkCalendars calendars;
    private final MilestoneQueries milestones;
    private final HouseholdQueries purchases;

    PlanMatters(
            Sql sql,
            SettingsService settings,
            WorkCalendars calendars,
            MilestoneQueries milestones,
            HouseholdQueries purchases) {
        this.sql = sql;
        this.settings = settings;
        this.calendars = calendars;
        this.milestones = milestones;
        this.purchases = purchases;
    }

    List<Matter> all(LocalDate today) {
        return Stream.of(lateWork(today), milestonesAtRisk(today), purchases())
                .flatMap(Function.identity())
                .toList();
    }

    private Stream<Matter> lateWork(LocalDate today) {
        return MissedDates.in(sql, calendars.of(settings.current().calendar()), today).stream()
                .map(late -> new Matter(
                        late.status() == WorkStatus.NOT_STARTED
                                ? AttentionKind.WORK_NOT_STARTED
                                : AttentionKind.WORK_NOT_FINISHED,
                        late.id(),
                        late.title(),
                        late.day(),
                        null,
                        null,
                        late.vendorId()));
    }

    private Stream<Matter> milestonesAtRisk(LocalDate today) {
        return milestones.all().stream()
                .map(MilestoneSummary::core)
                .filter(milestone -> !milestone.isCompleted()
                        && (today.isAfter(milestone.targetDate())
                                || Objects.requireNonNullElse(milestone.projectedDate(), today)
                                        .isAfter(milestone.targetDate())))
                .map(milestone -> new Matter(
                        AttentionKind.MILESTONE_AT_RISK,
                        String.valueOf(milestone.id()),
                        milestone.title(),
                        milestone.targetDate(),
                        milestone.projectedDate(),
                        null,
                        null));
    }

    private Stream<Matter> purchases() {
        Map<String, Order> orders = sql.byId(
                "select id, order_date, vendor_id from household_items",
                row -> new Order(row.dateOrNull("order_date"), row.textOrNull("vendor_id")));
        return purchases.deliveries(Where.ANY).stream()
                .filter(item -> item.actualDeliveryDate() == null)
                .flatMap(item -> about(item, Objects.requireNonNull(orders.get(item.id()))).stream());
    }

    private static Optional<Matter> about(HouseholdRef item, Order order) {
        Optional<LocalDate> wanted = Stream.of(
                        item.latestDeliveryDate(), item.earliestDeliveryDate(), item.targetDeliveryDate())
                .filter(Objects::nonNull)
                .findFirst();
        if (item.status() == HouseholdStatus.PLANNED) {
            return Optional.ofNullable(order.date())
                    .or(() -> Optional.ofNullable(item.targetDeliveryDate())
                            .or(() -> wanted)
                            .map(day -> day.minusDays(DELIVERY_DAYS)))
                    .map(day -> new Matter(
                            AttentionKind.PURCHASE_TO_ORDER,
                            item.id(),
                            item.name(),
                            day,
                            item.targetDeliveryDate(),
                            null,
                            order.vendorId()));
        }
        return wanted.filter(day -> item.isLate())
                .map(day -> new Matter(
                        AttentionKind.PURCHASE_LATE,
                        item.id(),
                        item.name(),
                        day,
                        item.targetDeliveryDate(),
                        null,
                        order.vendorId()));
    }
}
