package cornerstone.platform.error;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** The answer to every request that fails. */
public record ErrorBody(Problem error) {
    public record Problem(
            String code,
            String message,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
            ErrorDetails details) {}
}
