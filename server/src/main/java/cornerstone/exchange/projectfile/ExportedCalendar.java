package cornerstone.exchange.projectfile;

import cornerstone.project.holiday.Holidays;
import cornerstone.project.settings.SiteCalendar;
import cornerstone.project.settings.SiteCalendar.Closure;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** MS Project knows no regions, so the holidays are written out, up to a year past the plan's end. */
final class ExportedCalendar {
    private ExportedCalendar() {}

    static SiteCalendar of(@Nullable SiteCalendar own, List<FileTask> tasks, LocalDate today) {
        if (own == null) {
            return new SiteCalendar(FileCalendars.WHOLE_WEEK, null, List.of());
        }
        LocalDate first = tasks.stream()
                .map(FileTask::start)
                .min(Comparator.naturalOrder())
                .orElse(today);
        LocalDate last = tasks.stream()
                .map(FileTask::end)
                .max(Comparator.naturalOrder())
                .orElse(first)
                .plusYears(1);
        Map<LocalDate, Closure> daysOff = new TreeMap<>();
        Optional.ofNullable(own.holidayRegion())
                .flatMap(Holidays::in)
                .ifPresent(region -> IntStream.rangeClosed(first.getYear(), last.getYear())
                        .forEach(year -> region.namesOf(year, Locale.ENGLISH)
                                .forEach((day, name) -> daysOff.put(day, new Closure(day, day, name)))));
        own.closures()
                .forEach(days -> daysOff.merge(
                        days.from(), days, (one, other) -> one.to().isAfter(other.to()) ? one : other));
        return new SiteCalendar(own.workingDays(), null, withoutOverlaps(daysOff.values()));
    }

    /** MS Project refuses a calendar whose exceptions overlap. */
    private static List<Closure> withoutOverlaps(Collection<Closure> inOrder) {
        List<Closure> apart = new ArrayList<>();
        LocalDate free = LocalDate.MIN;
        for (Closure days : inOrder) {
            if (!days.to().isBefore(free)) {
                apart.add(new Closure(days.from().isBefore(free) ? free : days.from(), days.to(), days.name()));
                free = days.to().plusDays(1);
            }
        }
        return apart;
    }
}
