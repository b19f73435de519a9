package cornerstone.budget.cost;

import cornerstone.platform.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Money paid on an invoice or, if negative, money that came back.
 *
 * @param discount what was saved with it, as a positive amount also on a credit note
 * @param budgetSourceId without one, each line's own source is charged
 * @param planned not made yet: it only says when something is due
 */
public record Payment(
        String id,
        LocalDate date,
        Money amount,
        Money discount,
        @Nullable String budgetSourceId,
        @Nullable LocalDate claimedOn,
        @Nullable String note,
        boolean planned) {}
