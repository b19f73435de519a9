package cornerstone.platform.error;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/**
 * More about a refusal, where there is more to say.
 *
 * @param code tells conflicts apart
 * @param cycle the ids around a refused cycle, each before its successor
 * @param titles the names of those records, in the same order
 */
public record ErrorDetails(
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<FieldFault> fields,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String code,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> cycle,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> titles,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<ImportProblem> problems) {

    public static ErrorDetails ofCycle(String code, List<String> cycle, List<String> titles) {
        return new ErrorDetails(List.of(), code, cycle, titles, List.of());
    }

    public static ErrorDetails ofFields(List<FieldFault> fields) {
        return new ErrorDetails(fields, "", List.of(), List.of(), List.of());
    }

    public static ErrorDetails ofCode(String code) {
        return new ErrorDetails(List.of(), code, List.of(), List.of(), List.of());
    }
}
