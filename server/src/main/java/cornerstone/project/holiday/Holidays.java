package cornerstone.project.holiday;

import cornerstone.platform.Text;
import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.LocalDate;
import java.time.Year;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The holidays of a region, which is written as in ISO 3166: {@code DE}, or {@code DE-BW}. */
public final class Holidays {
    public record Region(String code, String name) {}

    private final HolidayManager country;
    private final String[] state;

    private Holidays(HolidayManager country, String[] state) {
        this.country = country;
        this.state = state;
    }

    /** Empty for an unknown region. */
    public static Optional<Holidays> in(String region) {
        String[] parts = region.toLowerCase(Locale.ROOT).split("-", -1);
        if (parts.length > 2 || !countryCodes().contains(parts[0])) {
            return Optional.empty();
        }
        HolidayManager country = HolidayManager.getInstance(ManagerParameters.create(parts[0]));
        String[] state = Arrays.copyOfRange(parts, 1, parts.length);
        return Stream.of(state).allMatch(country.getCalendarHierarchy().getChildren()::containsKey)
                ? Optional.of(new Holidays(country, state))
                : Optional.empty();
    }

    public static List<Region> countries(Locale language) {
        return sorted(countryCodes().stream()
                .map(code -> region(code, new Locale("", code).getDisplayCountry(language))));
    }

    public List<Region> states(Locale language) {
        String prefix = country.getCalendarHierarchy().getId() + "-";
        return sorted(country.getCalendarHierarchy().getChildren().values().stream()
                .map(child -> region(prefix + child.getId(), child.getDescription(language))));
    }

    public Set<LocalDate> daysOf(int year) {
        return of(year).map(Holiday::getDate).collect(Collectors.toSet());
    }

    public Map<LocalDate, String> namesOf(int year, Locale language) {
        // Jollyday's English is its base bundle; asked for English, Java would first try the machine's own language.
        Locale bundle = language.equals(Locale.ENGLISH) ? Locale.ROOT : language;
        return of(year).sorted()
                .collect(Collectors.toMap(
                        Holiday::getDate, holiday -> holiday.getDescription(bundle), (first, second) -> first));
    }

    /** A holiday on 1 January may be observed in the year before, and one on 31 December in the year after. */
    private Stream<Holiday> of(int year) {
        return IntStream.rangeClosed(year - 1, year + 1)
                .boxed()
                .flatMap(near -> country.getHolidays(Year.of(near), state).stream())
                .filter(holiday -> holiday.getType() != HolidayType.OBSERVANCE
                        && holiday.getDate().getYear() == year);
    }

    /** Jollyday also knows stock exchanges, whose codes are longer. */
    private static List<String> countryCodes() {
        return HolidayManager.getSupportedCalendarCodes().stream()
                .filter(code -> code.length() == 2)
                .map(code -> code.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static Region region(String code, String name) {
        return new Region(code.toUpperCase(Locale.ROOT), name);
    }

    private static List<Region> sorted(Stream<Region> regions) {
        return regions.sorted(Comparator.comparing(Region::name, Text.ALPHABETICAL))
                .toList();
    }
}
