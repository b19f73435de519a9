package cornerstone.platform.wire;

import cornerstone.platform.error.FieldFault;
import java.util.Map;

/** A value that is not of its declared type. Whoever catches this knows where in the request it stood. */
final class UnreadableException extends Exception {
    private final transient FieldFault fault;

    UnreadableException(String code, String message) {
        this(code, message, Map.of());
    }

    UnreadableException(String code, String message, Map<String, Object> params) {
        super(message, null, false, false);
        this.fault = new FieldFault("/", code, message, params);
    }

    FieldFault at(String path) {
        return new FieldFault(path.isEmpty() ? "/" : path, fault.code(), fault.message(), fault.params());
    }
}
