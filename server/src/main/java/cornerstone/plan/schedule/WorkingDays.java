package cornerstone.plan.schedule;

import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A calendar with days off. It answers from a table, which grows by whole years to cover what is asked. Outside the
 * years that a plan may cover every day counts, so that each question has an answer.
 */
public final class WorkingDays implements WorkCalendar {
    /** Working days are numbered from this year's first one. Any year would do; a near one keeps the table small. */
    private static final int ORIGIN = 2026;

    private final IntFunction<Predicate<LocalDate>> workingDaysOfYear;
    private volatile Table table;

    public WorkingDays(IntFunction<Predicate<LocalDate>> workingDaysOfYear) {
        this.workingDaysOfYear = workingDaysOfYear;
        this.table = new Table(4, workingDaysOfYear);
    }

    @Override
    public int workdaysBefore(int moment) {
        Table known = table;
        while ((moment < known.first || moment > known.end) && known.canGrow()) {
            known = grow(known);
        }
        int inside = Math.max(known.first, Math.min(moment, known.end));
        return known.firstNumber + known.countBefore[inside - known.first] + (moment - inside);
    }

    @Override
    public int workday(int number) {
        Table known = table;
        while ((number < known.firstNumber || number >= known.firstNumber + known.days.length) && known.canGrow()) {
            known = grow(known);
        }
        int index = number - known.firstNumber;
        if (index < 0) {
            return known.first + index;
        }
        return index < known.days.length ? known.days[index] : known.end + index - known.days.length;
    }

    @Override
    public boolean endsOnLastDayWorked() {
        return true;
    }

    private synchronized Table grow(Table outgrown) {
        if (table.reach == outgrown.reach) {
            table = new Table(outgrown.reach * 3, workingDaysOfYear);
        }
        return table;
    }

    /** The working days within {@code reach} years of the origin. */
    private static final class Table {
        final int reach;
        final int first;
        final int end;
        final int[] days;
        final int[] countBefore;
        final int firstNumber;

        Table(int reach, IntFunction<Predicate<LocalDate>> workingDaysOfYear) {
            this.reach = reach;
            first = Math.max(Days.FIRST, newYear(ORIGIN - reach));
            end = Math.min(Days.LAST + 1, newYear(ORIGIN + reach));
            days = IntStream.range(yearOf(first), yearOf(end))
                    .flatMap(year -> LocalDate.of(year, 1, 1)
                            .datesUntil(LocalDate.of(year + 1, 1, 1))
                            .filter(workingDaysOfYear.apply(year))
                            .mapToInt(Days::of))
                    .toArray();
            countBefore = new int[end - first + 1];
            for (int day = first; day < end; day++) {
                int seen = countBefore[day - first];
                countBefore[day - first + 1] = seen < days.length && days[seen] == day ? seen + 1 : seen;
            }
            firstNumber = -countBefore[newYear(ORIGIN) - first];
        }

        boolean canGrow() {
            return first > Days.FIRST || end <= Days.LAST;
        }

        private static int newYear(int year) {
            return Days.of(LocalDate.of(year, 1, 1));
        }

        private static int yearOf(int day) {
            return LocalDate.ofEpochDay(day).getYear();
        }
    }
}
