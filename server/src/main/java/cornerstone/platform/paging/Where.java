package cornerstone.platform.paging;

import cornerstone.platform.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code where} clause that grows by the filters that a request sends. A filter without a value adds nothing. */
public final class Where {
    public static final Where ANY = new Where("true", List.of());

    private final String condition;
    private final List<Object> arguments;

    private Where(String condition, List<Object> arguments) {
        this.condition = condition;
        this.arguments = arguments;
    }

    /** Adds a condition in which every {@code ?} stands for the value. */
    public Where and(String further, @Nullable Object value) {
        if (value == null) {
            return this;
        }
        List<Object> all = new ArrayList<>(arguments);
        further.chars().filter(letter -> letter == '?').forEach(mark -> all.add(value));
        return new Where(condition + " and (" + further + ")", all);
    }

    /** Keeps the rows in which one of the columns holds the text, in any case and without wildcards. */
    public Where containing(@Nullable String text, String... columns) {
        if (text == null || text.isEmpty()) {
            return this;
        }
        return and(
                Stream.of(columns)
                        .map(column -> "instr(fold(" + column + "), ?) > 0")
                        .collect(Collectors.joining(" or ")),
                Text.fold(text));
    }

    public String toSql() {
        return " where " + condition;
    }

    public Object[] arguments() {
        return arguments.toArray();
    }
}
