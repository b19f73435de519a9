package cornerstone.platform.wire;

import cornerstone.platform.Money;
import cornerstone.platform.error.ApiException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one value from its text, by the same rules in a body, a query and a path. */
public final class Scalars {
    private static final Pattern DATE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");
    /** Bounded in length and exponent, because 1e999999999 would take minutes to round. */
    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9]{1,40}(\\.[0-9]{1,40})?([eE][-+]?[0-9]{1,3})?");

    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2200;
    private static final long LARGEST_NUMBER = 1_000_000_000_000L;

    private Scalars() {}

    /** The name of a constant on the wire. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static List<String> choicesOf(Class<?> enumType) {
        return Stream.of(enumType.getEnumConstants())
                .map(constant -> nameOf((Enum<?>) constant))
                .toList();
    }

    /** Whether a request may name this day. */
    public static boolean isInRange(LocalDate day) {
        return day.getYear() >= FIRST_YEAR && day.getYear() <= LAST_YEAR;
    }

    /** Reads a date inside a value that may also be something else, and refuses it at {@code path}. */
    public static LocalDate date(String text, String path) {
        try {
            return date(text);
        } catch (UnreadableException unreadable) {
            throw ApiException.invalid(List.of(unreadable.at(path)));
        }
    }

    private static LocalDate date(String text) throws UnreadableException {
        try {
            LocalDate date = DATE.matcher(text).matches() ? LocalDate.parse(text) : LocalDate.MIN;
            if (isInRange(date)) {
                return date;
            }
        } catch (DateTimeException notInTheCalendar) {
            throw new UnreadableException("invalid_date", "is a day that does not exist");
        }
        throw new UnreadableException(
                "invalid_date", "must be a date as YYYY-MM-DD, from " + FIRST_YEAR + " to " + LAST_YEAR);
    }

    static Object parse(Class<?> type, String text) throws UnreadableException {
        if (type == String.class) {
            return text(text);
        } else if (type == Integer.class || type == int.class) {
            return integer(text);
        } else if (type == Boolean.class || type == boolean.class) {
            return flag(text);
        } else if (type == LocalDate.class) {
            return date(text);
        } else if (type == BigDecimal.class) {
            return number(text, LARGEST_NUMBER);
        } else if (type == Money.class) {
            return Money.of(number(text, LARGEST_NUMBER));
        } else if (type.isEnum()) {
            return choice(type, text);
        }
        throw new IllegalArgumentException(type + " cannot be read from a request");
    }

    private static String text(String text) throws UnreadableException {
        // SQLite cuts text at a NUL, and half a surrogate pair has no UTF-8.
        if (text.codePoints().anyMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE)) {
            throw new UnreadableException("invalid_format", "holds a character that is not text");
        }
        return text;
    }

    private static boolean flag(String text) throws UnreadableException {
        if (!text.equals("true") && !text.equals("false")) {
            throw new UnreadableException("wrong_type", "must be true or false");
        }
        return text.equals("true");
    }

    private static int integer(String text) throws UnreadableException {
        BigDecimal number = number(text, Integer.MAX_VALUE);
        if (number.stripTrailingZeros().scale() > 0) {
            throw new UnreadableException("wrong_type", "must be a whole number");
        }
        return number.intValue();
    }

    private static BigDecimal number(String text, long limit) throws UnreadableException {
        if (!NUMBER.matcher(text).matches()) {
            throw new UnreadableException("wrong_type", "must be a number");
        }
        BigDecimal number = new BigDecimal(text);
        if (number.abs().compareTo(BigDecimal.valueOf(limit)) <= 0) {
            return number;
        }
        throw number.signum() > 0
                ? new UnreadableException("too_large", "must be at most " + limit, Map.of("max", limit))
                : new UnreadableException("too_small", "must be at least " + -limit, Map.of("min", -limit));
    }

    private static Object choice(Class<?> type, String text) throws UnreadableException {
        List<String> choices = choicesOf(type);
        if (!choices.contains(text)) {
            throw new UnreadableException("invalid_choice", "must be one of " + String.join(", ", choices));
        }
        return type.getEnumConstants()[choices.indexOf(text)];
    }
}
