package cornerstone.project.settings;

import cornerstone.platform.error.ApiException;
import cornerstone.project.holiday.Holidays;
import cornerstone.project.settings.SiteCalendar.Closure;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

public record CalendarFields(
        @Size(min = 1, max = 7) List<@Min(1) @Max(7) Integer> workingDays,
        @Nullable String holidayRegion,
        @Nullable @Size(max = 1000) List<@Valid ClosureFields> closures) {
    public record ClosureFields(
            LocalDate from,
            LocalDate to,
            @Nullable @CodePointLength(max = 200) String name) {}

    /** The calendar that this describes. It stands at {@code /calendar} in every request that takes one. */
    public SiteCalendar checked() {
        if (holidayRegion != null && Holidays.in(holidayRegion).isEmpty()) {
            throw ApiException.invalid(
                    "/calendar/holidayRegion", "unknown_region", "No holidays are known for this region");
        }
        List<Closure> closed = new ArrayList<>();
        for (ClosureFields closure : Objects.requireNonNullElse(closures, List.<ClosureFields>of())) {
            if (closure.from().isAfter(closure.to())) {
                throw ApiException.invalid(
                        "/calendar/closures/" + closed.size() + "/to",
                        "start_after_end",
                        "A closure cannot end before it begins");
            }
            closed.add(new Closure(closure.from(), closure.to(), closure.name()));
        }
        return new SiteCalendar(
                workingDays.stream().distinct().sorted().toList(),
                holidayRegion == null ? null : holidayRegion.toUpperCase(Locale.ROOT),
                List.copyOf(closed));
    }
}
