package cornerstone.platform.error;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;

/**
 * What is wrong with one value of a request.
 *
 * @param path a JSON pointer, or {@code /} for the request as a whole
 * @param code names the rule, so that a client can say it in the reader's language
 */
public record FieldFault(
        String path,
        String code,
        String message,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Object> params) {
    public FieldFault(String path, String code, String message) {
        this(path, code, message, Map.of());
    }
}
