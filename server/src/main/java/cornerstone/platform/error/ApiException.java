package cornerstone.platform.error;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A refusal with a stable code. Thrown inside a write, it rolls the whole request back. */
public class ApiException extends RuntimeException {
    private final ErrorCode code;
    private final transient @Nullable ErrorDetails details;

    public ApiException(ErrorCode code, String message) {
        this(code, message, null);
    }

    public ApiException(ErrorCode code, String message, @Nullable ErrorDetails details) {
        super(message, null, false, false);
        this.code = code;
        this.details = details;
    }

    public static ApiException notFound(String what) {
        return new ApiException(ErrorCode.NOT_FOUND, "There is no such " + what);
    }

    /** A broken rule, shown beside the field at {@code path}. */
    public static ApiException invalid(String path, String rule, String message) {
        return invalid(List.of(new FieldFault(path, rule, message)));
    }

    public static ApiException invalid(List<FieldFault> faults) {
        FieldFault first = faults.get(0);
        String message =
                first.path().equals("/") ? first.message() : first.path().substring(1) + ": " + first.message();
        return new ApiException(ErrorCode.VALIDATION_ERROR, message, ErrorDetails.ofFields(faults));
    }

    /** The id at {@code path} names no record. */
    public static ApiException unknownReference(String path, String what) {
        return invalid(path, "unknown_reference", "There is no such " + what);
    }

    /** The value at {@code path} must be unique, and another record has it. */
    public static ApiException taken(String path, String message) {
        return new ApiException(
                ErrorCode.CONFLICT, message, ErrorDetails.ofFields(List.of(new FieldFault(path, "taken", message))));
    }

    /** The value at {@code path} passes a limit, which a client can name in the reader's language. */
    public static ApiException beyondLimit(String path, String rule, String message, int most) {
        return invalid(List.of(new FieldFault(path, rule, message, Map.of("max", most))));
    }

    /** A 409 that a client tells from others by its {@code details.code}. */
    public static ApiException conflict(String code, String message) {
        return new ApiException(ErrorCode.CONFLICT, message, ErrorDetails.ofCode(code));
    }

    public ErrorCode code() {
        return code;
    }

    /** What is wrong with the request's values; empty for other refusals. */
    public List<FieldFault> faults() {
        return details == null ? List.of() : details.fields();
    }

    ErrorBody body() {
        return new ErrorBody(new ErrorBody.Problem(code.name(), String.valueOf(getMessage()), details));
    }
}
