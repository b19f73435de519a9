package cornerstone.platform.error;

import com.fasterxml.jackson.annotation.JsonInclude;
import cornerstone.platform.Text;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong with a file, or worth knowing about it.
 *
 * @param line as the file's program numbers it; 0 for the file as a whole
 * @param column the header, if it concerns one column
 * @param code names the rule, so that a client can say it in the reader's language, with the {@code params}
 */
public record ImportProblem(
        int line,
        @Nullable String column,
        String code,
        String message,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Object> params) {
    private static final int LONGEST_QUOTE = 80;

    public ImportProblem(int line, @Nullable String column, String code, String message) {
        this(line, column, code, message, Map.of());
    }

    /** A text from the file, short enough for a message. */
    public static String quoted(String text) {
        return Text.abridged(text, LONGEST_QUOTE);
    }

    public static ApiException refusing(List<ImportProblem> problems) {
        ImportProblem first = problems.get(0);
        return new ApiException(
                ErrorCode.IMPORT_REFUSED,
                (first.line > 0 ? "Line " + first.line + ": " : "")
                        + first.message
                        + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : ""),
                new ErrorDetails(List.of(), "", List.of(), List.of(), problems));
    }

    public static ApiException refusingFile(String code, String message) {
        return refusing(List.of(new ImportProblem(0, null, code, message)));
    }

    public static ApiException beyondLimit(String code, String message, long limit) {
        return refusing(List.of(new ImportProblem(0, null, code, message, Map.of("max", limit))));
    }
}
