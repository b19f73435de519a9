package cornerstone.budget.cost;

import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a bank charges for keeping a loan ready: a monthly rate on what is not yet drawn. Days are counted as German
 * banks do, 30 to a month.
 *
 * @param accrued up to today
 * @param perMonth on what is undrawn today
 */
public record CommitmentInterest(Money accrued, Money perMonth) {
    private static final BigDecimal DAYS_A_MONTH = BigDecimal.valueOf(30);

    public static CommitmentInterest of(
            Money loan, BigDecimal percentAMonth, LocalDate from, List<Funding.Drawing> drawings, LocalDate today) {
        TreeMap<LocalDate, Money> drawn = new TreeMap<>(Map.of(today, Money.ZERO));
        for (Funding.Drawing drawing : drawings) {
            LocalDate claimedOn = drawing.payment().claimedOn();
            if (claimedOn != null && !claimedOn.isAfter(today)) {
                drawn.merge(claimedOn, drawing.amount(), Money::plus);
            }
        }
        Money undrawn = loan;
        BigDecimal amountDays = BigDecimal.ZERO;
        int chargedUntil = dayNumber(from);
        for (Map.Entry<LocalDate, Money> step : drawn.entrySet()) {
            int days = Math.max(0, dayNumber(step.getKey()) - chargedUntil);
            amountDays = amountDays.add(undrawn.atLeast(Money.ZERO).toDecimal().multiply(BigDecimal.valueOf(days)));
            chargedUntil += days;
            undrawn = undrawn.minus(step.getValue());
        }
        return new CommitmentInterest(
                Money.of(amountDays
                        .multiply(percentAMonth.movePointLeft(2))
                        .divide(DAYS_A_MONTH, 2, RoundingMode.HALF_UP)),
                undrawn.atLeast(Money.ZERO).percent(percentAMonth));
    }

    private static int dayNumber(LocalDate day) {
        return day.getYear() * 360 + day.getMonthValue() * 30 + Math.min(day.getDayOfMonth(), 30);
    }
}
