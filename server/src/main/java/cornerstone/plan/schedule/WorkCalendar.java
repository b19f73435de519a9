package cornerstone.plan.schedule;

import java.time.LocalDate;

/**
 * The scheduler's day arithmetic. A calendar numbers its working days in order; all else follows from that.
 *
 * <p>A <em>moment</em> is the morning of a day and has that day's number. Work from Monday to Friday runs from the
 * moment Monday to the moment Saturday.
 */
public interface WorkCalendar {
    /** Every day counts, and an end date is the moment at which the work is over. */
    WorkCalendar EVERY_DAY = new WorkCalendar() {
        @Override
        public int workdaysBefore(int moment) {
            return moment;
        }

        @Override
        public int workday(int number) {
            return number;
        }

        @Override
        public boolean endsOnLastDayWorked() {
            return false;
        }
    };

    /** The working days before a moment, counted from any fixed origin. */
    int workdaysBefore(int moment);

    /** The working day that has so many working days before it. */
    int workday(int number);

    boolean endsOnLastDayWorked();

    default int onOrAfter(int day) {
        return workday(workdaysBefore(day));
    }

    default int onOrBefore(int day) {
        return workday(workdaysBefore(day + 1) - 1);
    }

    default int between(int from, int to) {
        return workdaysBefore(to) - workdaysBefore(from);
    }

    /** The duration of work with these dates. Elapsed work counts every day. */
    default int durationOf(LocalDate start, LocalDate end, boolean elapsed) {
        int over = Days.of(end) + (endsOnLastDayWorked() ? 1 : 0);
        return (elapsed ? EVERY_DAY : this).between(Days.of(start), over);
    }

    /** The moment at which so many days of work are over; for a negative number, at which they would have begun. */
    default int shift(int moment, int days) {
        if (days == 0) {
            return moment;
        }
        int number = workdaysBefore(moment) + days;
        return days > 0 ? workday(number - 1) + 1 : workday(number);
    }

    /** The latest moment that {@link #shift} does not carry past the limit. */
    default int latestBefore(int limit, int days) {
        if (days == 0) {
            return limit;
        }
        return workday(workdaysBefore(days > 0 ? limit : onOrBefore(limit)) - days);
    }
}
