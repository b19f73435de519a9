package cornerstone.insight.forecast;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.insight.simulation.Outcomes;
import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer of the simulation.
 *
 * @param finish null without work items
 * @param cost before subsidies, with the invoices that are on no line
 * @param chanceWithinFunds that the cost, less the capped paybacks, is no more than {@code availableFunds}
 * @param milestones those that are reached, or that have work leading to them
 * @param finishCurve each day on which a run ended, with the chance of being finished by then
 * @param costCurve evenly spaced amounts, with the chance of staying within each
 * @param waitingCost of the days after the planned finish; null without a monthly cost of waiting
 */
public record Forecast(
        @Nullable DateSpread finish,
        AmountSpread cost,
        BigDecimal chanceWithinFunds,
        Money availableFunds,
        List<MilestoneChance> milestones,
        List<DateChance> finishCurve,
        List<AmountChance> costCurve,
        @Nullable AmountSpread waitingCost,
        CashFlow cashFlow,
        Drivers drivers,
        Experience experience,
        Assumptions assumptions) {

    public record DateSpread(LocalDate planned, LocalDate p50, LocalDate p80, LocalDate p95) {
        static DateSpread of(LocalDate planned, Outcomes days) {
            return new DateSpread(
                    planned,
                    LocalDate.ofEpochDay(days.percentile(50)),
                    LocalDate.ofEpochDay(days.percentile(80)),
                    LocalDate.ofEpochDay(days.percentile(95)));
        }
    }

    public record AmountSpread(Money planned, Money p50, Money p80, Money p95) {
        static AmountSpread of(Money planned, Outcomes cents) {
            return new AmountSpread(
                    planned,
                    new Money(cents.percentile(50)),
                    new Money(cents.percentile(80)),
                    new Money(cents.percentile(95)));
        }
    }

    public record MilestoneChance(
            int id,
            String title,
            LocalDate targetDate,
            boolean isCompleted,
            BigDecimal chanceOnTime,
            @JsonUnwrapped DateSpread dates) {}

    public record DateChance(LocalDate date, BigDecimal chance) {}

    public record AmountChance(Money amount, BigDecimal chance) {}

    static BigDecimal rounded(double value, int places) {
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
    }

    static BigDecimal chance(double share) {
        return rounded(share, 4);
    }
}
