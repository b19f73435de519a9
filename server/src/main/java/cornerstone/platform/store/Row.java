package cornerstone.platform.store;

import cornerstone.platform.Money;
import cornerstone.platform.Timestamps;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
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
            // The driver's getString builds a direct buffer for each value, which costs more than the rest of the read.
            byte[] utf8 = results.getBytes(column);
            return utf8 == null ? null : new String(utf8, StandardCharsets.UTF_8);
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
        return Timestamps.day(text(column));
    }

    public @Nullable LocalDate dateOrNull(String column) {
        return parsed(column, Timestamps::day);
    }

    public Instant instant(String column) {
        return Timestamps.parse(text(column));
    }

    public <E extends Enum<E>> E choice(String column, Class<E> type) {
        return Enum.valueOf(type, text(column));
    }

    private <T> @Nullable T parsed(String column, Function<String, T> parser) {
        String text = textOrNull(column);
        return text == null ? null : parser.apply(text);
    }
}
