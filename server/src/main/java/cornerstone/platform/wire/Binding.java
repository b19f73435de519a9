package cornerstone.platform.wire;

import com.fasterxml.jackson.databind.JsonNode;
import cornerstone.platform.Money;
import cornerstone.platform.Text;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.FieldFault;
import jakarta.validation.constraints.NotBlank;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds one request record from JSON and notes every value of the wrong type on the way. Jackson's own binding would
 * stop at the first, and knows neither nullness marks nor the contract's rules of coercion.
 */
final class Binding {
    private final boolean creating;
    private final List<FieldFault> faults = new ArrayList<>();

    private Binding(boolean creating) {
        this.creating = creating;
    }

    static <T> T bind(JsonNode json, Class<T> type, boolean creating) {
        Binding binding = new Binding(creating);
        Object record = binding.record(json, type, "");
        if (record == null) {
            throw ApiException.invalid(binding.faults);
        }
        return type.cast(record);
    }

    private @Nullable Object value(JsonNode json, WireType type, String path) {
        if (json.isNull()) {
            return type.isNullable() ? null : refuse(path, "not_null", "must not be null");
        }
        if (type.raw() == JsonObject.class) {
            return json.isObject()
                    ? new JsonObject(json.toString())
                    : refuse(path, "wrong_type", "must be a JSON object");
        }
        if (type.raw() == List.class) {
            return list(json, type.content(), path);
        }
        if (type.raw().isRecord() && type.raw() != Money.class) {
            return record(json, type.raw(), path);
        }
        if (!json.isValueNode()) {
            return refuse(path, "wrong_type", "must be a single value");
        }
        boolean blankAsNull = type.has(BlankAsNull.class);
        String text = blankAsNull || type.has(NotBlank.class) ? Text.trimmed(json.asText(), "") : json.asText();
        try {
            return blankAsNull && text.isEmpty() ? null : Scalars.parse(type.raw(), text);
        } catch (UnreadableException unreadable) {
            faults.add(unreadable.at(path));
            return null;
        }
    }

    private @Nullable Object list(JsonNode json, WireType element, String path) {
        if (!json.isArray()) {
            return refuse(path, "wrong_type", "must be a list");
        }
        List<@Nullable Object> values = new ArrayList<>();
        for (int i = 0; i < json.size() && faults.size() < Constraints.MOST_FAULTS; i++) {
            values.add(value(json.get(i), element, path + "/" + i));
        }
        return Collections.unmodifiableList(values);
    }

    private @Nullable Object record(JsonNode json, Class<?> type, String path) {
        if (!json.isObject()) {
            return refuse(path, "wrong_type", "must be a JSON object");
        }
        Object[] values = WireField.allOf(type).stream()
                .map(field -> field(json.get(field.name()), field, path))
                .toArray();
        return faults.isEmpty() ? construct(type, values) : null;
    }

    private @Nullable Object field(@Nullable JsonNode json, WireField field, String path) {
        if (json != null && field.isTaken(creating)) {
            Object value = value(json, field.type(), path + "/" + field.name());
            return field.isPatch() ? Patch.of(value) : value;
        }
        if (field.mustBeSent(creating)) {
            faults.add(new FieldFault(
                    path.isEmpty() ? "/" : path,
                    "required",
                    field.name() + " is required",
                    Map.of("missingProperty", field.name())));
        }
        return field.isPatch() ? Patch.absent() : null;
    }

    private @Nullable Object refuse(String path, String code, String message) {
        faults.add(new FieldFault(path.isEmpty() ? "/" : path, code, message));
        return null;
    }

    private static Object construct(Class<?> type, Object[] values) {
        try {
            Constructor<?> canonical = type.getDeclaredConstructor(WireField.allOf(type).stream()
                    .map(field -> field.component().getType())
                    .toArray(Class<?>[]::new));
            canonical.setAccessible(true);
            return canonical.newInstance(values);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("Cannot construct " + type, failure);
        }
    }
}
