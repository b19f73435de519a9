package cornerstone.exchange.table;

import cornerstone.exchange.sheet.Cell;
import cornerstone.platform.Text;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a date with the day first, and with the month first. With dots it is always the day. */
final class Dates {
    private static final int LONGEST = 60;
    private static final LocalDate SPREADSHEET_ORIGIN = LocalDate.of(1899, 12, 30);

    /** A smaller number in a column of dates is more likely a year or a mistake than a day before 1954. */
    private static final int FIRST_SERIAL = 20_000;

    private static final Pattern WEEKDAY = Pattern.compile("^(?:mo|di|mi|do|fr|sa|so|tu|we|th|su)[a-z]*[.,]* +");
    private static final Pattern TIME =
            Pattern.compile("(?:t|,? +)\\d{1,2}:\\d{2}(?::\\d{2}(?:\\.\\d+)?)? *(?:[ap]m|uhr|z|[-+]\\d{2}:?\\d{2})?$");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})([-/.]?)(\\d{2}|(?<!\\d)\\d)\\2(\\d{2}|(?<!\\d)\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{2})");
    private static final Pattern DAY_NAME =
            Pattern.compile("(\\d{1,2})(?:st|nd|rd|th)?[-. ]*([a-z]{3,})[-., ]+(\\d{4}|\\d{2})");
    private static final Pattern NAME_DAY =
            Pattern.compile("([a-z]{3,})[-. ]+(\\d{1,2})(?:st|nd|rd|th)?[-, ]+(\\d{4}|\\d{2})");
    private static final List<String> MONTHS = List.of(
            "jan.*",
            "feb.*",
            "mar.*|mrz",
            "apr.*",
            "ma[iy]",
            "jun.*",
            "jul.*",
            "aug.*",
            "sep.*",
            "o[ck]t.*",
            "nov.*",
            "de[cz].*");

    private Dates() {}

    static Readings<LocalDate> of(Cell cell) {
        if (cell.date() != null || cell.text().length() > LONGEST) {
            return Readings.certain(cell.date());
        }
        String text = TIME.matcher(WEEKDAY.matcher(Text.sortKey(cell.text()).replaceAll("\\p{Z}+", " "))
                        .replaceFirst(""))
                .replaceFirst("");
        Matcher parts = YEAR_LAST.matcher(text);
        if (!parts.matches()) {
            return Readings.certain(unambiguous(text));
        }
        LocalDate dayFirst = date(parts.group(4), Integer.parseInt(parts.group(3)), parts.group(1));
        return parts.group(2).equals(".")
                ? Readings.certain(dayFirst)
                : new Readings<>(dayFirst, date(parts.group(4), Integer.parseInt(parts.group(1)), parts.group(3)));
    }

    private static @Nullable LocalDate unambiguous(String text) {
        if (text.matches("\\d{5}([.,]\\d+)?")) {
            int serial = Integer.parseInt(text.substring(0, 5));
            return serial < FIRST_SERIAL ? null : SPREADSHEET_ORIGIN.plusDays(serial);
        }
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches()) {
            return date(parts.group(1), Integer.parseInt(parts.group(3)), parts.group(4));
        }
        if (parts.usePattern(DAY_NAME).matches()) {
            return date(parts.group(3), monthOf(parts.group(2)), parts.group(1));
        }
        return parts.usePattern(NAME_DAY).matches()
                ? date(parts.group(3), monthOf(parts.group(1)), parts.group(2))
                : null;
    }

    /** From 1 to 12, and 0 for any other word. */
    private static int monthOf(String name) {
        return IntStream.range(0, MONTHS.size())
                        .filter(month -> name.matches(MONTHS.get(month)))
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    private static @Nullable LocalDate date(String year, int month, String day) {
        int number = Integer.parseInt(year);
        try {
            return LocalDate.of(
                    year.length() > 2 ? number : number + (number < 70 ? 2000 : 1900), month, Integer.parseInt(day));
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }
}
