package cornerstone.platform.wire;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * A value that a route takes from its path or query.
 *
 * @param holder the {@code @BeanParam} record that declares it, and with it its constraints
 */
public record WireParameter(
        String name,
        boolean inPath,
        WireType type,
        @Nullable String defaultValue,
        @Nullable Class<?> holder) {
    private static final Map<Method, List<WireParameter>> KNOWN = new ConcurrentHashMap<>();

    public static List<WireParameter> allOf(Method route) {
        return KNOWN.computeIfAbsent(
                route,
                method -> Stream.of(method.getParameters())
                        .flatMap(WireParameter::of)
                        .toList());
    }

    private static Stream<WireParameter> of(Parameter parameter) {
        if (parameter.isAnnotationPresent(BeanParam.class)) {
            return within(parameter.getType());
        }
        boolean inPath = parameter.isAnnotationPresent(RestPath.class);
        return inPath || parameter.isAnnotationPresent(RestQuery.class)
                ? Stream.of(new WireParameter(
                        parameter.getName(),
                        inPath,
                        new WireType(parameter.getAnnotatedType()),
                        textOf(parameter.getAnnotation(DefaultValue.class)),
                        null))
                : Stream.empty();
    }

    private static Stream<WireParameter> within(Class<?> holder) {
        return WireField.allOf(holder).stream().flatMap(field -> {
            Method accessor = field.component().getAccessor();
            return accessor.isAnnotationPresent(BeanParam.class)
                    ? within(field.type().raw())
                    : Stream.of(new WireParameter(
                            field.name(),
                            false,
                            field.type(),
                            textOf(accessor.getAnnotation(DefaultValue.class)),
                            holder));
        });
    }

    private static @Nullable String textOf(@Nullable DefaultValue byDefault) {
        return byDefault == null ? null : byDefault.value();
    }

    public boolean isRequired() {
        return inPath || (defaultValue == null && !type.isNullable() && !isRepeatable());
    }

    boolean isRepeatable() {
        return type.raw() == List.class;
    }
}
