package cornerstone.platform.wire;

import cornerstone.platform.Money;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts the path and query values that {@link ParameterCheck} has let through. */
@Provider
public class ParameterConverters implements ParamConverterProvider {
    private static final Set<Class<?>> NUMBERS = Set.of(int.class, Integer.class, BigDecimal.class, Money.class);

    @Override
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
        return type.isEnum() || NUMBERS.contains(type) ? new Converter<>(type) : null;
    }

    private record Converter<T>(Class<T> type) implements ParamConverter<T> {
        @Override
        @SuppressWarnings("unchecked") // Class.cast cannot box an int
        public T fromString(String text) {
            try {
                return (T) Scalars.parse(type, text);
            } catch (UnreadableException unreadable) {
                throw new IllegalArgumentException(unreadable);
            }
        }

        @Override
        public String toString(T value) {
            return String.valueOf(value);
        }
    }
}
