package cornerstone.platform.wire;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** One component of a record, as a field of its JSON object. */
public record WireField(RecordComponent component, WireType type, boolean isPatch) {
    private static final Map<Class<?>, List<WireField>> KNOWN = new ConcurrentHashMap<>();

    public static List<WireField> allOf(Class<?> record) {
        return KNOWN.computeIfAbsent(
                record,
                type -> Stream.of(type.getRecordComponents()).map(WireField::of).toList());
    }

    /** The names of the fields that a request did not leave out. */
    public static List<String> sentIn(Record request) {
        return allOf(request.getClass()).stream()
                .filter(field -> field.isSentIn(request))
                .map(WireField::name)
                .toList();
    }

    private boolean isSentIn(Record request) {
        try {
            return !(component.getAccessor().invoke(request) instanceof Patch<?> patch) || patch.isSent();
        } catch (ReflectiveOperationException notPublic) {
            throw new IllegalStateException(notPublic);
        }
    }

    private static WireField of(RecordComponent component) {
        WireType type = new WireType(component.getAnnotatedType());
        boolean isPatch = type.raw() == Patch.class;
        return new WireField(component, isPatch ? type.content() : type, isPatch);
    }

    public String name() {
        return component.getName();
    }

    public boolean isTaken(boolean creating) {
        return !component.isAnnotationPresent(creating ? OnlyOnChange.class : OnlyOnCreate.class);
    }

    public boolean mustBeSent(boolean creating) {
        return isPatch ? creating && component.isAnnotationPresent(RequiredOnCreate.class) : !type.isNullable();
    }
}
