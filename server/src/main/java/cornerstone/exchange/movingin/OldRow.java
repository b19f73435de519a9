package cornerstone.exchange.movingin;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row as the other program stored it. SQLite lets any column hold anything, and one that a version lacks is null. */
record OldRow(Map<String, @Nullable Object> values) {
    private static final Pattern DAY =
            Pattern.compile("((?:19|2[0-3])[0-9]{2})-(0[1-9]|1[0-2])-([0-3][0-9])(?:[T ].*)?");

    String id() {
        return text("id");
    }

    String text(String column) {
        return Objects.requireNonNullElse(textOrNull(column), "");
    }

    @Nullable
    String textOrNull(String column) {
        Object value = values.get(column);
        return value == null ? null : value.toString();
    }

    boolean has(String column) {
        return !text(column).isBlank();
    }

    boolean flag(String column) {
        return text(column).equals("1");
    }

    /** The shortest decimal that spells the stored binary number: 10.005 and not 10.00499… */
    Optional<BigDecimal> decimal(String column) {
        return values.get(column) instanceof Number number && Double.isFinite(number.doubleValue())
                ? Optional.of(new BigDecimal(NumberOutput.toString(number.doubleValue(), true)))
                : Optional.empty();
    }

    /** The nearest day that exists, so 28 February for the 30th. */
    Optional<LocalDate> day(String column) {
        Matcher parts = DAY.matcher(text(column));
        if (!parts.matches()) {
            return Optional.empty();
        }
        YearMonth month = YearMonth.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        return Optional.of(month.atDay(Math.max(1, Math.min(Integer.parseInt(parts.group(3)), month.lengthOfMonth()))));
    }

    /** Both JavaScript's spelling and SQLite's, which has a space and no zone, are UTC. */
    Optional<Instant> moment(String column) {
        String text = text(column).replace(' ', 'T');
        try {
            return day(column)
                    .map(day -> OffsetDateTime.parse(text.matches(".*T[0-9:.]+") ? text + "Z" : text)
                            .toInstant());
        } catch (DateTimeException unreadable) {
            return Optional.empty();
        }
    }

    <E extends Enum<E>> Optional<E> choice(String column, Class<E> type) {
        return Stream.of(type.getEnumConstants())
                .filter(each -> each.name().equalsIgnoreCase(text(column)))
                .findFirst();
    }
}
