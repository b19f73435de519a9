package cornerstone.exchange.projectfile;

import cornerstone.plan.calendar.WorkCalendars;
import cornerstone.plan.schedule.WorkCalendar;
import cornerstone.platform.wire.Scalars;
import cornerstone.project.settings.SiteCalendar;
import cornerstone.project.settings.SiteCalendar.Closure;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file's working time beside the project's. */
final class FileCalendars {
    static final List<Integer> MONDAY_TO_FRIDAY = List.of(1, 2, 3, 4, 5);
    static final List<Integer> WHOLE_WEEK = List.of(1, 2, 3, 4, 5, 6, 7);
    static final int MOST_CLOSURES = 1000;

    private FileCalendars() {}

    /** Apart from the shared {@link WorkCalendars}, which remembers the project's. */
    static WorkCalendar counting(@Nullable SiteCalendar calendar) {
        return new WorkCalendars().of(calendar);
    }

    /** With only such closures as the settings take. */
    static SiteCalendar tidied(SiteCalendar calendar, Warnings warnings) {
        List<Closure> closures = calendar.closures().stream()
                .filter(days -> Scalars.isInRange(days.from())
                        && Scalars.isInRange(days.to())
                        && !days.from().isAfter(days.to()))
                .map(days -> new Closure(days.from(), days.to(), Outline.cut(days.name(), 200)))
                .distinct()
                .sorted(Comparator.comparing(Closure::from))
                .limit(MOST_CLOSURES)
                .toList();
        if (closures.size() < calendar.closures().stream().distinct().count()) {
            warnings.add(Warnings.Kind.DAYS_DROPPED);
        }
        return new SiteCalendar(calendar.workingDays(), calendar.holidayRegion(), closures);
    }

    /** The file's week and days off. The project's own region and closures stay, since someone entered them. */
    static @Nullable SiteCalendar adopting(SiteCalendar file, @Nullable SiteCalendar own, Warnings warnings) {
        if (own == null) {
            return file.workingDays().equals(WHOLE_WEEK) && file.closures().isEmpty() ? null : file;
        }
        WorkCalendar known = counting(new SiteCalendar(file.workingDays(), own.holidayRegion(), own.closures()));
        Stream<Closure> further = file.closures().stream()
                .filter(days -> known.between(numberOf(days.from()), numberOf(days.to()) + 1) > 0);
        return tidied(
                new SiteCalendar(
                        file.workingDays(),
                        own.holidayRegion(),
                        Stream.concat(own.closures().stream(), further).toList()),
                warnings);
    }

    static boolean differ(WorkCalendar one, WorkCalendar other, LocalDate from, LocalDate to) {
        return IntStream.rangeClosed(numberOf(from), numberOf(to))
                .anyMatch(day -> one.between(day, day + 1) != other.between(day, day + 1));
    }

    /** Puts a day as many working days after the new start as it lay after the old one. */
    static UnaryOperator<LocalDate> shift(
            WorkCalendar before, LocalDate oldStart, WorkCalendar after, LocalDate newStart) {
        int first = after.workdaysBefore(numberOf(newStart));
        return day -> LocalDate.ofEpochDay(after.workday(first + before.between(numberOf(oldStart), numberOf(day))));
    }

    static int numberOf(LocalDate day) {
        return (int) day.toEpochDay();
    }
}
