package cornerstone.budget.cost;

import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * When an invoice is to be paid.
 *
 * @param retainedUntil without it, the retention is held until it is paid
 */
public record Terms(
        @Nullable LocalDate dueDate,
        Money retainedAmount,
        @Nullable LocalDate retainedUntil,
        @Nullable CashDiscount cashDiscount) {
    public record CashDiscount(BigDecimal percent, LocalDate until) {}
}
