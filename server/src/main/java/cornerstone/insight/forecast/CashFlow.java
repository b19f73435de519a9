package cornerstone.insight.forecast;

import cornerstone.platform.Money;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When the money leaves if all goes as planned. The months' totals add up to the expected cost less what is paid.
 *
 * @param months from this one to the last with a payment; a month is named by its first day
 */
public record CashFlow(List<CashMonth> months, List<CashSource> sources) {
    /**
     * One month.
     *
     * @param due on invoices, in this month also what is overdue
     * @param expected not billed yet
     * @param commitmentInterest comes on top of the total
     */
    public record CashMonth(
            LocalDate month,
            Money due,
            Money expected,
            Money total,
            Money commitmentInterest,
            List<SourceMonth> bySource) {}

    /** What leaves one source in a month, and what it has left at the month's end. */
    public record SourceMonth(String budgetSourceId, Money amount, Money left) {}

    /**
     * One source.
     *
     * @param left today
     * @param runsDryIn the first month at whose end more has been asked of it than it holds
     * @param commitmentInterest over all these months
     */
    public record CashSource(
            String id,
            String name,
            Money left,
            Money stillToPay,
            @Nullable LocalDate runsDryIn,
            Money commitmentInterest) {}
}
