package cornerstone.platform;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;

/** A moment as text, in the database and on the wire: always with milliseconds, so that text order is time order. */
public final class Timestamps {
    private static final DateTimeFormatter FORMAT =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

    private Timestamps() {}

    public static String format(Instant moment) {
        return FORMAT.format(moment);
    }

    /** Reads what {@link #format} wrote. The JDK's general parsers take many times as long, and lists hold thousands. */
    public static Instant parse(String stored) {
        return day(stored)
                .atTime(
                        number(stored, 11, 13),
                        number(stored, 14, 16),
                        number(stored, 17, 19),
                        number(stored, 20, 23) * 1_000_000)
                .toInstant(ZoneOffset.UTC);
    }

    /** Reads a stored day. */
    public static LocalDate day(String stored) {
        return LocalDate.of(number(stored, 0, 4), number(stored, 5, 7), number(stored, 8, 10));
    }

    private static int number(String text, int from, int to) {
        int value = 0;
        for (int i = from; i < to; i++) {
            value = value * 10 + text.charAt(i) - '0';
        }
        return value;
    }
}
