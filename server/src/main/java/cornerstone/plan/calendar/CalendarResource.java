package cornerstone.plan.calendar;

import cornerstone.account.user.Access;
import cornerstone.platform.Language;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.revision.Cached;
import cornerstone.project.holiday.Holidays;
import cornerstone.project.holiday.Holidays.Region;
import cornerstone.project.settings.SettingsService;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/calendar")
@RolesAllowed(Access.READ)
public class CalendarResource {
    private static final int MOST_YEARS = 50;

    public record RegionList(List<Region> regions) {}

    public record PublicHoliday(LocalDate date, String name) {}

    public record HolidayList(List<PublicHoliday> holidays) {}

    public record WorkDuration(int durationDays) {}

    private final SettingsService settings;
    private final WorkCalendars calendars;

    CalendarResource(SettingsService settings, WorkCalendars calendars) {
        this.settings = settings;
        this.calendars = calendars;
    }

    /** The countries whose holidays are known, or the states of one. */
    @GET
    @Path("regions")
    public RegionList regions(@RestQuery @Nullable String country, @RestQuery @DefaultValue("en") Language locale) {
        if (country == null) {
            return new RegionList(Holidays.countries(locale.locale()));
        }
        return new RegionList(Holidays.in(country)
                .orElseThrow(() -> ApiException.notFound("country"))
                .states(locale.locale()));
    }

    /** The duration that work needs to run from a start date to an end date. */
    @GET
    @Path("duration")
    public WorkDuration duration(
            @RestQuery LocalDate from, @RestQuery LocalDate to, @RestQuery @DefaultValue("false") boolean elapsed) {
        if (to.isBefore(from)) {
            throw ApiException.invalid("/to", "start_after_end", "The start must not be after the end");
        }
        return new WorkDuration(calendars.of(settings.current().calendar()).durationOf(from, to, elapsed));
    }

    /** The public holidays of a region, by default the project's, both ends included. */
    @GET
    @Cached
    @Path("holidays")
    public HolidayList holidays(
            @RestQuery LocalDate from,
            @RestQuery LocalDate to,
            @RestQuery @Nullable String region,
            @RestQuery @DefaultValue("en") Language locale) {
        if (to.isAfter(from.plusYears(MOST_YEARS))) {
            throw ApiException.invalid("/to", "range_too_long", "Ask for at most " + MOST_YEARS + " years at once");
        }
        Map<LocalDate, String> names = new TreeMap<>();
        holidaysIn(region)
                .ifPresent(holidays -> IntStream.rangeClosed(from.getYear(), to.getYear())
                        .forEach(year -> names.putAll(holidays.namesOf(year, locale.locale()))));
        return new HolidayList(names.entrySet().stream()
                .filter(day -> !day.getKey().isBefore(from) && !day.getKey().isAfter(to))
                .map(day -> new PublicHoliday(day.getKey(), day.getValue()))
                .toList());
    }

    private Optional<Holidays> holidaysIn(@Nullable String region) {
        if (region == null) {
            return Optional.ofNullable(settings.current().calendar()).flatMap(WorkCalendars::holidaysOf);
        }
        return Optional.of(Holidays.in(region)
                .orElseThrow(() ->
                        ApiException.invalid("/region", "unknown_region", "No holidays are known for this region")));
    }
}
