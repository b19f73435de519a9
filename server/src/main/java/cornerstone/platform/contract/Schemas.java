package cornerstone.platform.contract;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.platform.Money;
import cornerstone.platform.wire.Scalars;
import cornerstone.platform.wire.WireField;
import cornerstone.platform.wire.WireType;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.IndexView;

/**
 * The contract's named schemas. {@code WorkItemView} is published as {@code WorkItem}, and {@code WorkItemFields} as
 * {@code NewWorkItem} for a POST and {@code WorkItemPatch} for a PATCH.
 */
final class Schemas {
    private enum Use {
        ANSWER,
        CREATE,
        CHANGE
    }

    private final IndexView index;
    private final Map<String, Schema> named = new TreeMap<>();
    private final Map<String, Class<?>> owners = new HashMap<>();

    Schemas(IndexView index) {
        this.index = index;
    }

    Map<String, Schema> named() {
        return named;
    }

    Schema ofAnswer(Class<?> record) {
        return ofRecord(record, Use.ANSWER);
    }

    Schema ofRequest(Class<?> record, boolean creating) {
        return ofRecord(record, creating ? Use.CREATE : Use.CHANGE);
    }

    Schema ofParameter(WireType type) {
        return ofValue(type, Use.CREATE);
    }

    private Schema ofValue(WireType type, Use use) {
        Class<?> raw = type.raw();
        if (raw == List.class) {
            return ScalarSchemas.constrained(
                    ScalarSchemas.typed(SchemaType.ARRAY).items(ofValue(type.content(), use)), type);
        } else if (raw == Map.class) {
            return ScalarSchemas.typed(SchemaType.OBJECT).additionalPropertiesSchema(ofValue(type.content(), use));
        } else if (raw.isEnum()) {
            return reference(
                    raw.getSimpleName(),
                    raw,
                    () -> ScalarSchemas.typed(SchemaType.STRING).enumeration(List.copyOf(Scalars.choicesOf(raw))));
        } else if (raw.isInterface()) {
            return ofRecord(implementationOf(raw), use);
        } else if (raw.isRecord() && raw != Money.class) {
            return ofRecord(raw, use);
        }
        return ScalarSchemas.of(type);
    }

    private Schema ofRecord(Class<?> record, Use use) {
        String name = record.getSimpleName()
                .replaceFirst("View$", "")
                .replaceFirst("(.+)Fields$", use == Use.CHANGE ? "$1Patch" : "New$1");
        return reference(name, record, () -> addFields(ScalarSchemas.typed(SchemaType.OBJECT), record, use));
    }

    private Schema addFields(Schema object, Class<?> record, Use use) {
        for (WireField field : WireField.allOf(record)) {
            Method accessor = field.component().getAccessor();
            if (accessor.isAnnotationPresent(JsonUnwrapped.class)) {
                addFields(object, field.type().raw(), use);
                continue;
            }
            if (!field.isTaken(use == Use.CREATE)) {
                continue;
            }
            boolean mayBeLeftOut = accessor.isAnnotationPresent(JsonInclude.class);
            Schema value = ofValue(field.type(), use);
            object.addProperty(field.name(), field.type().isNullable() && !mayBeLeftOut ? orNull(value) : value);
            if (use == Use.ANSWER ? !mayBeLeftOut : field.mustBeSent(use == Use.CREATE)) {
                object.addRequired(field.name());
            }
        }
        return object;
    }

    private Schema reference(String name, Class<?> owner, Supplier<Schema> definition) {
        Class<?> earlier = owners.putIfAbsent(name, owner);
        if (earlier == null) {
            named.put(name, definition.get());
        } else if (earlier != owner) {
            throw new IllegalStateException(earlier + " and " + owner + " would both be " + name + " in the contract");
        }
        return OASFactory.createSchema().ref(name);
    }

    /** A lower feature leaves room in its answer with an interface, which one record of a higher feature fills. */
    private Class<?> implementationOf(Class<?> placeholder) {
        Collection<ClassInfo> records = index.getAllKnownImplementations(placeholder);
        if (records.size() != 1) {
            throw new IllegalStateException(placeholder + " must have exactly one implementation");
        }
        return load(records.iterator().next().name().toString());
    }

    private static Schema orNull(Schema schema) {
        return schema.getRef() == null
                ? schema.addType(SchemaType.NULL)
                : OASFactory.createSchema().addAnyOf(schema).addAnyOf(ScalarSchemas.typed(SchemaType.NULL));
    }

    static Class<?> load(String name) {
        try {
            return Class.forName(name, false, Schemas.class.getClassLoader());
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException(missing);
        }
    }
}
