package cornerstone.plan.household;

import cornerstone.platform.Money;
import cornerstone.platform.paging.Paging;
import cornerstone.platform.paging.SortOrder;
import cornerstone.platform.paging.Where;
import cornerstone.project.area.AreaFilter;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

public record HouseholdFilter(
        @BeanParam Paging paging,
        @RestQuery @Nullable String q,
        @RestQuery @Nullable HouseholdStatus status,
        @RestQuery @Nullable String category,
        @RestQuery @Nullable String vendorId,
        @RestQuery @Nullable String areaId,
        @RestQuery @Nullable Money plannedCostMin,
        @RestQuery @Nullable Money plannedCostMax,
        @RestQuery @Nullable Money actualCostMin,
        @RestQuery @Nullable Money actualCostMax,
        @RestQuery @Nullable @Min(0) Integer budgetLinesMin,
        @RestQuery @Nullable @Min(0) Integer budgetLinesMax,
        @RestQuery @DefaultValue("created_at") HouseholdSort sortBy,
        @RestQuery @DefaultValue("desc") SortOrder sortOrder) {

    public enum HouseholdSort {
        NAME("sort_key(h.name)"),
        CATEGORY("h.category_id"),
        STATUS("h.status"),
        ORDER_DATE("h.order_date"),
        /** Derived after reading: SQL leaves the order of creation, for {@link #inOrder} to work on. */
        TARGET_DELIVERY_DATE("null"),
        CREATED_AT("h.created_at"),
        UPDATED_AT("h.updated_at");

        private final String expression;

        HouseholdSort(String expression) {
            this.expression = expression;
        }
    }

    /** Every filter but the bounds, which need the costs. */
    Where unbounded() {
        return AreaFilter.narrow(Where.ANY, "h.area_id", areaId)
                .and("h.status = ?", status)
                .and("h.category_id = ?", category)
                .and("h.vendor_id = ?", vendorId)
                .containing(q, "h.name", "h.description");
    }

    String orderBy() {
        return sortOrder.toSql(sortBy.expression, "h");
    }

    boolean isWithinBounds(HouseholdSummary item) {
        return isBetween(item.budgetSummary().totalPlanned(), plannedCostMin, plannedCostMax)
                && isBetween(item.budgetSummary().totalActual(), actualCostMin, actualCostMax)
                && isBetween(item.budgetLineCount(), budgetLinesMin, budgetLinesMax);
    }

    Stream<HouseholdSummary> inOrder(Stream<HouseholdSummary> items) {
        if (sortBy != HouseholdSort.TARGET_DELIVERY_DATE) {
            return items;
        }
        Comparator<HouseholdSummary> byTarget = Comparator.comparing(
                item -> Objects.requireNonNullElse(item.delivery().targetDeliveryDate(), LocalDate.MIN));
        return items.sorted(sortOrder == SortOrder.ASC ? byTarget : byTarget.reversed());
    }

    private static <T extends Comparable<T>> boolean isBetween(T value, @Nullable T min, @Nullable T max) {
        return (min == null || value.compareTo(min) >= 0) && (max == null || value.compareTo(max) <= 0);
    }
}
