package cornerstone.plan.calendar;

import cornerstone.plan.schedule.WorkCalendar;
import cornerstone.plan.schedule.WorkingDays;
import cornerstone.project.holiday.Holidays;
import cornerstone.project.settings.SiteCalendar;
import cornerstone.project.settings.SiteCalendar.Closure;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

@Singleton
public class WorkCalendars {
    private record Built(SiteCalendar settings, WorkCalendar calendar) {}

    /** Working out years of holidays takes longer than scheduling does, and the settings rarely change. */
    private volatile @Nullable Built last;

    public WorkCalendar of(@Nullable SiteCalendar settings) {
        if (settings == null) {
            return WorkCalendar.EVERY_DAY;
        }
        Built built = last;
        if (built == null || !built.settings().equals(settings)) {
            built = new Built(settings, new WorkingDays(year -> workingDaysOf(year, settings)));
            last = built;
        }
        return built.calendar();
    }

    private static Predicate<LocalDate> workingDaysOf(int year, SiteCalendar settings) {
        Set<LocalDate> holidays =
                holidaysOf(settings).map(region -> region.daysOf(year)).orElse(Set.of());
        List<Closure> closures = settings.closures().stream()
                .filter(closure ->
                        closure.from().getYear() <= year && year <= closure.to().getYear())
                .toList();
        return day -> settings.workingDays().contains(day.getDayOfWeek().getValue())
                && !holidays.contains(day)
                && closures.stream().allMatch(closure -> day.isBefore(closure.from()) || day.isAfter(closure.to()));
    }

    static Optional<Holidays> holidaysOf(SiteCalendar settings) {
        return Optional.ofNullable(settings.holidayRegion()).flatMap(Holidays::in);
    }
}
