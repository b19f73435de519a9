package cornerstone.platform.contract;

import cornerstone.platform.Money;
import cornerstone.platform.wire.JsonObject;
import cornerstone.platform.wire.WireType;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.hibernate.validator.constraints.CodePointLength;

/** The schemas of single values, with the limits that their constraints set. */
final class ScalarSchemas {
    private static final Map<Class<?>, SchemaType> TYPES = Map.ofEntries(
            Map.entry(String.class, SchemaType.STRING),
            Map.entry(LocalDate.class, SchemaType.STRING),
            Map.entry(Instant.class, SchemaType.STRING),
            Map.entry(boolean.class, SchemaType.BOOLEAN),
            Map.entry(Boolean.class, SchemaType.BOOLEAN),
            Map.entry(int.class, SchemaType.INTEGER),
            Map.entry(Integer.class, SchemaType.INTEGER),
            Map.entry(long.class, SchemaType.INTEGER),
            Map.entry(Long.class, SchemaType.INTEGER),
            Map.entry(BigDecimal.class, SchemaType.NUMBER),
            Map.entry(Money.class, SchemaType.NUMBER));
    private static final Map<Class<?>, String> FORMATS = Map.of(LocalDate.class, "date", Instant.class, "date-time");

    private ScalarSchemas() {}

    static Schema of(WireType type) {
        if (type.raw() == Object.class) {
            return OASFactory.createSchema();
        } else if (type.raw() == JsonObject.class) {
            return typed(SchemaType.OBJECT).additionalPropertiesSchema(OASFactory.createSchema());
        }
        SchemaType kind = Objects.requireNonNull(TYPES.get(type.raw()), () -> type.raw() + " has no form on the wire");
        return constrained(typed(kind).format(FORMATS.get(type.raw())), type);
    }

    static Schema typed(SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }

    static Schema constrained(Schema schema, WireType type) {
        for (Annotation rule : type.declared().getAnnotations()) {
            if (rule instanceof CodePointLength length) {
                schema.minLength(length.min() > 0 ? Integer.valueOf(length.min()) : schema.getMinLength())
                        .maxLength(length.max());
            } else if (rule instanceof Size size) {
                schema.minItems(size.min()).maxItems(size.max());
            } else if (rule instanceof NotBlank) {
                schema.minLength(1);
            } else if (rule instanceof Min min) {
                schema.minimum(BigDecimal.valueOf(min.value()));
            } else if (rule instanceof Max max) {
                schema.maximum(BigDecimal.valueOf(max.value()));
            } else if (rule instanceof PositiveOrZero) {
                schema.minimum(BigDecimal.ZERO);
            } else if (rule instanceof Positive) {
                schema.exclusiveMinimum(BigDecimal.ZERO);
            } else if (rule instanceof Pattern pattern) {
                schema.pattern(pattern.regexp());
            } else if (rule instanceof Email) {
                schema.format("email");
            }
        }
        return schema;
    }
}
