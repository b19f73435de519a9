package cornerstone.platform.store;

import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The current row of a query, read by column name. It is valid only inside the call that receives it. */
public final class Row {
    private final ResultSet results;

    Row(ResultSet results) {
        this.results = results;
    }

    public String text(String column) {
        return Objects.requireNonNull(textOrNull(column), column);
    }

    public @Nullable String textOrNull(String column) {
        try {
            return results.getString(column);
        } catch (SQLException failure) {
            throw new IllegalStateException(column, failure);
        }
    }

    /** A whole number; 0 for null, as the sum of no rows is. */
    public long number(String column) {
        try {
            return results.getLong(column);
        } catch (SQLException failure) {
            throw new IllegalStateException(column, failure);
        }
    }

    public int integer(String column) {
        return Math.toIntExact(number(column));
    }

    public @Nullable Integer integerOrNull(String column) {
        return parsed(column, Integer::valueOf);
    }

    public boolean flag(String column) {
        return number(column) != 0;
    }

    public Money money(String column) {
        return new Money(number(column));
    }

    public @Nullable Money moneyOrNull(String column) {
        return parsed(column, cents -> new Money(Long.parseLong(cents)));
    }

    public BigDecimal decimal(String column) {
        return new BigDecimal(text(column));
    }

    public @Nullable BigDecimal decimalOrNull(String column) {
        return parsed(column, BigDecimal::new);
    }

    public LocalDate date(String column) {
        return day(text(column));
    }

    public @Nullable LocalDate dateOrNull(String column) {
        return parsed(column, Row::day);
    }

    public Instant instant(String column) {
        return Instant.parse(text(column));
    }

    public <E extends Enum<E>> E choice(String column, Class<E> type) {
        return Enum.valueOf(type, text(column));
    }

    private <T> @Nullable T parsed(String column, Function<String, T> parser) {
        String text = textOrNull(column);
        return text == null ? null : parser.apply(text);
    }

    /** Much cheaper than {@link LocalDate#parse}, and a schedule holds tens of thousands of dates. */
    private static LocalDate day(String text) {
        return LocalDate.of(
                Integer.parseInt(text, 0, 4, 10), Integer.parseInt(text, 5, 7, 10), Integer.parseInt(text, 8, 10, 10));
    }
}
