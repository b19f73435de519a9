package cornerstone.platform.wire;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import org.jspecify.annotations.Nullable;

/** A declared type with its marks: nullness and constraints. */
public record WireType(AnnotatedType declared) {
    public Class<?> raw() {
        return (Class<?>)
                (declared.getType() instanceof ParameterizedType generic ? generic.getRawType() : declared.getType());
    }

    /** What a list, a patch or a map holds. */
    public WireType content() {
        AnnotatedType[] arguments = ((AnnotatedParameterizedType) declared).getAnnotatedActualTypeArguments();
        return new WireType(arguments[arguments.length - 1]);
    }

    public boolean isNullable() {
        return has(Nullable.class);
    }

    public boolean has(Class<? extends Annotation> mark) {
        return declared.isAnnotationPresent(mark);
    }
}
