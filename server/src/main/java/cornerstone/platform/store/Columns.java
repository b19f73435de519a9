package cornerstone.platform.store;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import cornerstone.platform.Money;
import cornerstone.platform.Timestamps;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How values are stored. By default a date would become a moment, and read as the day before in another zone. */
public final class Columns {
    private Columns() {}

    /** The stored form of a query's argument. */
    static @Nullable Object stored(@Nullable Object value) {
        if (value instanceof Instant moment) {
            return Timestamps.format(moment);
        } else if (value instanceof Money amount) {
            return amount.cents();
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof List<?> values) { // for json_each(?), which takes any number of them
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(values.stream()
                            .map(each -> TextNode.valueOf(String.valueOf(stored(each))))
                            .toList())
                    .toString();
        } else if (value instanceof LocalDate || value instanceof BigDecimal) {
            return value.toString();
        }
        return value;
    }

    @Converter(autoApply = true)
    public static class DayAsText implements AttributeConverter<LocalDate, String> {
        @Override
        public @Nullable String convertToDatabaseColumn(@Nullable LocalDate day) {
            return (String) stored(day);
        }

        @Override
        public @Nullable LocalDate convertToEntityAttribute(@Nullable String text) {
            return text == null ? null : LocalDate.parse(text);
        }
    }

    @Converter(autoApply = true)
    public static class MomentAsText implements AttributeConverter<Instant, String> {
        @Override
        public @Nullable String convertToDatabaseColumn(@Nullable Instant moment) {
            return (String) stored(moment);
        }

        @Override
        public @Nullable Instant convertToEntityAttribute(@Nullable String text) {
            return text == null ? null : Instant.parse(text);
        }
    }

    @Converter(autoApply = true)
    public static class DecimalAsText implements AttributeConverter<BigDecimal, String> {
        @Override
        public @Nullable String convertToDatabaseColumn(@Nullable BigDecimal number) {
            return (String) stored(number);
        }

        @Override
        public @Nullable BigDecimal convertToEntityAttribute(@Nullable String text) {
            return text == null ? null : new BigDecimal(text);
        }
    }

    @Converter(autoApply = true)
    public static class MoneyAsCents implements AttributeConverter<Money, Long> {
        @Override
        public @Nullable Long convertToDatabaseColumn(@Nullable Money amount) {
            return (Long) stored(amount);
        }

        @Override
        public @Nullable Money convertToEntityAttribute(@Nullable Long cents) {
            return cents == null ? null : new Money(cents);
        }
    }
}
