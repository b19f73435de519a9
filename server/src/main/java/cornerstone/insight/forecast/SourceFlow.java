package cornerstone.insight.forecast;

import cornerstone.budget.cost.Funding;
import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One source over the coming months, which are numbered from this one. */
final class SourceFlow {
    private final Facts.Fund fund;
    private final YearMonth now;
    private final Money undrawnToday;

    /** At the start of each month, and last after all of them. */
    private final List<Money> left = new ArrayList<>();

    SourceFlow(Facts.Fund fund, List<Funding.Drawing> drawings, long[] leaving, YearMonth now) {
        this.fund = fund;
        this.now = now;
        undrawnToday = fund.total()
                .minus(Money.sum(
                        drawings, drawing -> drawing.payment().claimedOn() == null ? Money.ZERO : drawing.amount()));
        left.add(fund.isActive() ? fund.total().minus(Money.sum(drawings, Funding.Drawing::amount)) : Money.ZERO);
        for (long cents : leaving) {
            left.add(last().minus(new Money(cents)));
        }
    }

    boolean matters() {
        return left.stream().anyMatch(amount -> !amount.equals(Money.ZERO));
    }

    CashFlow.SourceMonth in(int month) {
        return new CashFlow.SourceMonth(fund.id(), left.get(month).minus(left.get(month + 1)), left.get(month + 1));
    }

    /** On what is undrawn when the month begins, with each payment drawn by the end of its month. */
    Money interestIn(int month) {
        BigDecimal rate = fund.commitmentRate();
        LocalDate from = fund.commitmentFrom();
        if (rate == null
                || from == null
                || !fund.isActive()
                || from.isAfter(now.plusMonths(month).atEndOfMonth())) {
            return Money.ZERO;
        }
        return (month == 0 ? undrawnToday : left.get(month)).atLeast(Money.ZERO).percent(rate);
    }

    CashFlow.CashSource summary() {
        List<Integer> months = IntStream.range(0, left.size() - 1).boxed().toList();
        LocalDate runsDry = IntStream.range(0, left.size())
                .filter(month -> left.get(month).isNegative())
                .mapToObj(month -> now.plusMonths(Math.max(0, month - 1)).atDay(1))
                .findFirst()
                .orElse(null);
        return new CashFlow.CashSource(
                fund.id(),
                fund.name(),
                left.get(0),
                left.get(0).minus(last()),
                runsDry,
                Money.sum(months, this::interestIn));
    }

    private Money last() {
        return left.get(left.size() - 1);
    }
}
