package cornerstone.insight.forecast;

import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.Dues;
import cornerstone.budget.cost.Funding;
import cornerstone.budget.cost.Share;
import cornerstone.budget.ledger.LedgerLine;
import cornerstone.budget.owner.OwnerType;
import cornerstone.plan.schedule.Schedule;
import cornerstone.platform.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Puts each amount that is still to be paid into its month and on its source. */
final class CashFlowPlanner {
    /** Whatever lies further ahead counts in the last of these months. */
    private static final int MOST_MONTHS = 120;

    private final Facts facts;
    private final Schedule schedule;
    private final LocalDate today;
    private final LocalDate finish;
    private final long[] due = new long[MOST_MONTHS];
    private final long[] expected = new long[MOST_MONTHS];
    private final Map<String, long[]> bySource = new HashMap<>();
    private int months;

    CashFlowPlanner(Facts facts, Schedule schedule) {
        this.facts = facts;
        this.schedule = schedule;
        today = facts.plan().today();
        finish = Objects.requireNonNullElse(facts.plan().finishIn(schedule), today);
    }

    CashFlow cashFlow() {
        Map<String, Map<String, Money>> openByBill = new HashMap<>();
        BiConsumer<Share, String> noteOpen = (share, sourceId) -> openByBill
                .computeIfAbsent(share.bill().id(), id -> new LinkedHashMap<>())
                .merge(sourceId, share.cost().owed(), Money::plus);
        for (LedgerLine line : facts.lines()) {
            String sourceId = Objects.requireNonNullElse(line.core().budgetSourceId(), Funding.DISCRETIONARY);
            line.costed().shares().forEach(share -> noteOpen.accept(share, sourceId));
            addUnbilled(line, sourceId);
        }
        facts.billing().unassigned().forEach(share -> noteOpen.accept(share, Funding.DISCRETIONARY));
        facts.billing().bills().forEach(bill -> addDues(bill, openByBill.getOrDefault(bill.id(), Map.of())));

        List<SourceFlow> flows = facts.funds().stream()
                .map(fund -> new SourceFlow(
                        fund,
                        facts.funding().drawingsOn(fund.id()),
                        Arrays.copyOf(bySource.getOrDefault(fund.id(), new long[0]), months),
                        YearMonth.from(today)))
                .filter(SourceFlow::matters)
                .toList();
        return new CashFlow(
                IntStream.range(0, months)
                        .mapToObj(month -> describe(month, flows))
                        .toList(),
                flows.stream().map(SourceFlow::summary).toList());
    }

    /** Retention without a date is taken to be released at the finish, and anything else without one to be due now. */
    private void addDues(Bill bill, Map<String, Money> openBySource) {
        List<String> sources = List.copyOf(openBySource.keySet());
        for (Dues.Instalment instalment : Dues.of(bill, today).instalments()) {
            int month =
                    monthOf(Objects.requireNonNullElse(instalment.date(), instalment.isRetention() ? finish : today));
            List<Money> shares = instalment.amount().sharedBy(List.copyOf(openBySource.values()));
            IntStream.range(0, shares.size()).forEach(place -> add(due, month, sources.get(place), shares.get(place)));
        }
    }

    /** Work is paid evenly over the days that it has left, and a purchase when it arrives. */
    private void addUnbilled(LedgerLine line, String sourceId) {
        Money amount = line.cost().stillExpected();
        String ownerId = line.owner().id();
        if (line.owner().type() == OwnerType.HOUSEHOLD_ITEM) {
            add(expected, monthOf(facts.purchaseDays().getOrDefault(ownerId, finish)), sourceId, amount);
            return;
        }
        LocalDate first = Collections.max(List.of(schedule.startOf(ownerId), today));
        LocalDate last = Collections.max(List.of(
                first, schedule.endOf(ownerId).minusDays(facts.plan().calendar().endsOnLastDayWorked() ? 0 : 1)));
        List<Money> days = IntStream.rangeClosed(monthOf(first), monthOf(last))
                .mapToObj(month -> YearMonth.from(today).plusMonths(month))
                .map(month -> new Money(Math.max(
                        1,
                        1
                                + Math.min(
                                        last.toEpochDay(), month.atEndOfMonth().toEpochDay())
                                - Math.max(first.toEpochDay(), month.atDay(1).toEpochDay()))))
                .toList();
        List<Money> shares = amount.sharedBy(days);
        IntStream.range(0, shares.size())
                .forEach(place -> add(expected, monthOf(first) + place, sourceId, shares.get(place)));
    }

    private void add(long[] kind, int month, String sourceId, Money amount) {
        if (amount.cents() != 0) {
            kind[month] += amount.cents();
            bySource.computeIfAbsent(sourceId, id -> new long[MOST_MONTHS])[month] += amount.cents();
            months = Math.max(months, month + 1);
        }
    }

    private int monthOf(LocalDate day) {
        return (int) Math.max(
                0, Math.min(MOST_MONTHS - 1, ChronoUnit.MONTHS.between(YearMonth.from(today), YearMonth.from(day))));
    }

    private CashFlow.CashMonth describe(int month, List<SourceFlow> flows) {
        return new CashFlow.CashMonth(
                YearMonth.from(today).plusMonths(month).atDay(1),
                new Money(due[month]),
                new Money(expected[month]),
                new Money(due[month] + expected[month]),
                Money.sum(flows, flow -> flow.interestIn(month)),
                flows.stream().map(flow -> flow.in(month)).toList());
    }
}
