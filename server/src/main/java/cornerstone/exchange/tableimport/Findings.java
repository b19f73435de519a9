package cornerstone.exchange.tableimport;

import cornerstone.exchange.layout.Heading;
import cornerstone.exchange.layout.Layout;
import cornerstone.exchange.table.Table;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ImportProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that there is to say about a table, each at its line and under the file's own header. */
final class Findings {
    /** The request's fields that are not called as their column is. Those that take an id are found by their pointer. */
    private static final Map<String, String> FIELDS =
            Map.of("cashDiscount/percent", "discountPercent", "cashDiscount/until", "discountUntil");

    final List<DuplicateRow> duplicates = new ArrayList<>();
    final List<NewName> newNames = new ArrayList<>();

    private final Layout layout;
    private final Table table;
    private final List<ImportProblem> problems;
    private final List<ImportProblem> warnings;

    Findings(Layout layout, Table table) {
        this.layout = layout;
        this.table = table;
        this.problems = new ArrayList<>(table.problems());
        this.warnings = new ArrayList<>(table.passedOver());
    }

    /** Notes a refusal as problems: in that field's column or, without one, in the columns that the refusal names. */
    void attempt(int line, @Nullable String field, Runnable check) {
        try {
            check.run();
        } catch (ApiException refusal) {
            if (refusal.faults().isEmpty()) {
                throw refusal;
            }
            refusal.faults()
                    .forEach(fault -> problem(
                            line,
                            field == null ? fieldAt(fault.path()) : field,
                            fault.code(),
                            fault.message(),
                            fault.params()));
        }
    }

    void problem(int line, String field, String code, String message, Map<String, Object> params) {
        if (problems.size() < Table.MOST_PROBLEMS) {
            problems.add(at(line, field, code, message, params));
        }
    }

    void warn(int line, String field, String code, String message, Map<String, Object> params) {
        warnings.add(at(line, field, code, message, params));
    }

    List<ImportProblem> problems() {
        return inOrder(problems);
    }

    List<ImportProblem> warnings() {
        return inOrder(warnings);
    }

    void refuseIfFaulty() {
        if (!problems.isEmpty()) {
            throw ImportProblem.refusing(problems());
        }
    }

    private ImportProblem at(int line, String field, String code, String message, Map<String, Object> params) {
        // A value may have been worked out from the column that stands in for its own.
        String header = table.headerOf(field)
                .or(() -> layout.fields().stream()
                        .filter(known -> known.name().equals(field))
                        .flatMap(known -> known.standIns().stream())
                        .flatMap(standIn -> table.headerOf(standIn).stream())
                        .findFirst())
                .orElse(null);
        return new ImportProblem(line, header, code, message, params);
    }

    private String fieldAt(String path) {
        String name = path.substring(1);
        return layout.headings().stream()
                .filter(heading ->
                        heading.pointer() != null && heading.pointer().idField().equals(name))
                .map(Heading::name)
                .findFirst()
                .orElse(FIELDS.getOrDefault(name, name));
    }

    private List<ImportProblem> inOrder(List<ImportProblem> found) {
        List<String> headers =
                table.columns().stream().map(Table.TableColumn::header).toList();
        return found.stream()
                .sorted(Comparator.comparingInt(ImportProblem::line)
                        .thenComparingInt(problem -> problem.column() == null ? -1 : headers.indexOf(problem.column())))
                .toList();
    }
}
