package cornerstone.exchange.table;

import com.fasterxml.jackson.databind.node.ObjectNode;
import cornerstone.exchange.sheet.Sheet;
import cornerstone.platform.error.ImportProblem;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file's table, read as the fields that were asked for.
 *
 * @param sheet the one that was read; null for a text file
 * @param sheets all that the workbook has
 * @param rows also those with problems, without the values that could not be read
 * @param passedOver the titles, totals and notes that are no rows of the table
 */
public record Table(
        @Nullable String sheet,
        List<String> sheets,
        List<TableColumn> columns,
        List<TableRow> rows,
        List<ImportProblem> passedOver,
        List<ImportProblem> problems) {
    /** More problems would not fit the memory, nor tell anyone more. */
    public static final int MOST_PROBLEMS = 50_000;

    public record TableColumn(String header, @Nullable String field) {}

    /** An empty cell leaves its field out. */
    public record TableRow(int line, ObjectNode values) {}

    /** Throws an {@link ApiException} only if there is no table at all, or past a limit. */
    public static Table read(List<Sheet> sheets, List<Field> fields, TableOptions options, int mostRows) {
        List<Sheet> chosen = sheets.stream()
                .filter(sheet -> options.sheet() == null
                        || sheet.name() == null
                        || options.sheet().equals(sheet.name()))
                .toList();
        if (chosen.isEmpty()) {
            throw ImportProblem.refusingFile("no_such_sheet", "The workbook has no sheet of that name");
        }
        Header header = Header.bestIn(chosen, fields, options.mapping()).orElseGet(() -> {
            chosen.get(0).below(0, mostRows); // names the fault, if that is why nothing was found
            throw ImportProblem.refusingFile("empty_file", "The file has no rows");
        });
        return new TableReading(header, header.sheet().below(header.row().line(), mostRows), fields, options)
                .read(sheets.stream().map(Sheet::name).filter(Objects::nonNull).toList());
    }

    /** Tells what kind of table a file is: each of these fields in its header counts for it, a missing required one against. */
    public static int likeness(List<Sheet> sheets, List<Field> fields) {
        return Header.bestIn(sheets, fields, Map.of())
                .map(header -> 2 * header.known() - 3 * header.lacking(fields).size())
                .orElse(0);
    }

    /** The header of the column that a field was read from. */
    public Optional<String> headerOf(String field) {
        return columns.stream()
                .filter(column -> field.equals(column.field))
                .map(TableColumn::header)
                .findFirst();
    }
}
