package cornerstone.plan.household;

import cornerstone.plan.milestone.MilestoneCore;
import cornerstone.platform.store.Row;
import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A household item and its delivery. The target is derived on every read, so it is never stale. */
public record HouseholdRef(
        String id,
        String name,
        String category,
        HouseholdStatus status,
        @Nullable LocalDate targetDeliveryDate,
        @Nullable LocalDate earliestDeliveryDate,
        @Nullable LocalDate latestDeliveryDate,
        @Nullable LocalDate actualDeliveryDate,
        boolean isLate) {

    /** The items {@code h}, each with the day on which the last thing that it waits for is done. */
    static final String SELECT = """
            select h.*, (select max(coalesce(w.end_date, m.completed_on, %s, m.target_date))
                         from household_dependencies d
                         left join work_items w on w.id = d.work_item_id
                         left join milestones m on m.id = d.milestone_id
                         where d.household_item_id = h.id) as predecessors_done
            from household_items h""".formatted(MilestoneCore.PROJECTED_DATE);

    static HouseholdRef of(Row row, LocalDate today) {
        HouseholdStatus status = row.choice("status", HouseholdStatus.class);
        LocalDate earliest = row.dateOrNull("earliest_delivery_date");
        LocalDate latest = row.dateOrNull("latest_delivery_date");
        LocalDate actual = row.dateOrNull("actual_delivery_date");
        LocalDate ready = later(earliest, row.dateOrNull("predecessors_done"));
        LocalDate expected = Objects.requireNonNull(later(ready, today));
        boolean awaited = status != HouseholdStatus.ARRIVED && actual == null;
        boolean overdue = latest != null ? expected.isAfter(latest) : ready != null && ready.isBefore(today);
        return new HouseholdRef(
                row.text("id"),
                row.text("name"),
                row.text("category_id"),
                status,
                ready == null ? null : Objects.requireNonNullElse(actual, expected),
                earliest,
                latest,
                actual,
                awaited && overdue);
    }

    /** The dates by which it is drawn on the timeline. */
    public Stream<LocalDate> plannedDates() {
        return Stream.of(earliestDeliveryDate, latestDeliveryDate, targetDeliveryDate)
                .filter(Objects::nonNull);
    }

    private static @Nullable LocalDate later(@Nullable LocalDate one, @Nullable LocalDate other) {
        return one == null || (other != null && other.isAfter(one)) ? other : one;
    }
}
