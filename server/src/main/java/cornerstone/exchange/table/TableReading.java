package cornerstone.exchange.table;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cornerstone.exchange.sheet.SheetRow;
import cornerstone.exchange.table.Readings.Form;
import cornerstone.platform.error.ImportProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass over the rows below a header. */
final class TableReading {
    private final Header header;
    private final List<SheetRow> below;
    private final List<ColumnReader> readers;
    /** For each required field, the columns of which one must be filled. */
    private final List<List<ColumnReader>> needed;

    private final List<Field> fields;
    private final TotalRows totals;
    private final List<Table.TableRow> rows = new ArrayList<>();
    private final List<ImportProblem> passedOver = new ArrayList<>();
    private final List<ImportProblem> problems = new ArrayList<>();

    /** The last row with more than one cell. What follows it may be notes. */
    private final int lastFullLine;

    private boolean isBelowClosingTotal;

    TableReading(Header header, List<SheetRow> below, List<Field> fields, TableOptions options) {
        this.fields = fields;
        this.header = header;
        this.below = below;
        this.readers = header.columns().stream()
                .filter(column -> column.field() != null)
                .map(column -> new ColumnReader(column, below))
                .toList();
        this.needed = fields.stream()
                .filter(Field::required)
                .map(field -> readers.stream()
                        .filter(reader -> field.isServedBy(reader.field))
                        .toList())
                .filter(columns -> !columns.isEmpty())
                .toList();
        this.totals = new TotalRows(readers);
        this.lastFullLine = below.stream()
                .filter(row -> row.filled() > 1)
                .mapToInt(SheetRow::line)
                .max()
                .orElse(Integer.MAX_VALUE);
        ColumnReader.settle(
                readers.stream().filter(reader -> reader.field.isNumeric()).toList(), formOf(options.decimalMark()));
        ColumnReader.settle(
                readers.stream()
                        .filter(reader -> reader.field.type() == Field.FieldType.DATE)
                        .toList(),
                formOf(options.dateOrder()));
    }

    Table read(List<String> sheetNames) {
        header.above().forEach(row -> passOver(row, "title_row", "A title above the table"));
        checkColumns();
        below.forEach(this::take);
        if (rows.isEmpty()) {
            problems.add(new ImportProblem(header.row().line(), null, "no_rows", "There are no rows below the header"));
        }
        List<Table.TableColumn> columns = header.columns().stream()
                .map(column -> new Table.TableColumn(
                        column.header(),
                        column.field() == null ? null : column.field().name()))
                .toList();
        return new Table(header.sheet().name(), sheetNames, columns, rows, passedOver, problems);
    }

    private void checkColumns() {
        int line = header.row().line();
        for (Field field : header.lacking(fields)) {
            problems.add(new ImportProblem(
                    line,
                    null,
                    "missing_column",
                    "No column was recognised as " + field.name() + ". Name one in mapping",
                    Map.of("field", field.name())));
        }
        header.twins()
                .forEach(twin -> problems.add(new ImportProblem(
                        line,
                        twin.header(),
                        "repeated_column",
                        "Two columns stand for the same field. Choose one in mapping")));
    }

    private void take(SheetRow row) {
        List<ImportProblem> faults = new ArrayList<>();
        ObjectNode values = valuesOf(row, faults);
        if (row.cells().equals(header.row().cells())) {
            passOver(row, "title_row", "The header again");
        } else if (totals.isTotal(row, values, row.line() >= lastFullLine)) {
            isBelowClosingTotal = row.line() >= lastFullLine;
            passOver(row, "total_row", "A total");
        } else if (isBelowClosingTotal || isNote(row)) {
            passOver(row, "note_row", "A note, not a row of the table");
        } else {
            rows.add(new Table.TableRow(row.line(), values));
            if (problems.size() < Table.MOST_PROBLEMS) {
                problems.addAll(faults);
            }
        }
    }

    /** It has nothing in any column that is read, or stands alone below the table after a gap. */
    private boolean isNote(SheetRow row) {
        boolean standsApart = row.line() > lastFullLine + 1
                && !rows.isEmpty()
                && row.line() > rows.get(rows.size() - 1).line() + 1;
        return !readers.isEmpty()
                && (readers.stream().noneMatch(reader -> reader.isFilledIn(row))
                        || (standsApart && leftEmptyIn(row).findAny().isPresent()));
    }

    private Stream<ColumnReader> leftEmptyIn(SheetRow row) {
        return needed.stream()
                .filter(columns -> columns.stream().noneMatch(reader -> reader.isFilledIn(row)))
                .map(columns -> columns.get(0));
    }

    private ObjectNode valuesOf(SheetRow row, List<ImportProblem> faults) {
        ObjectNode values = JsonNodeFactory.instance.objectNode();
        List<ColumnReader> leftEmpty = leftEmptyIn(row).toList();
        for (ColumnReader reader : readers) {
            if (reader.isFilledIn(row)) {
                Optional.ofNullable(reader.read(row, faults))
                        .ifPresent(value -> values.set(reader.field.name(), value));
            } else if (leftEmpty.contains(reader)) {
                faults.add(new ImportProblem(
                        row.line(), reader.column.header(), "required", "This cell must not be empty"));
            }
        }
        if (header.sheet().name() == null
                && row.cells().size() > header.columns().size()) {
            faults.add(new ImportProblem(
                    row.line(),
                    null,
                    "extra_cells",
                    "The row has more cells than the header. A cell with the separator in it needs quotation marks"));
        }
        return values;
    }

    private void passOver(SheetRow row, String code, String what) {
        passedOver.add(new ImportProblem(row.line(), null, code, what + " was passed over"));
    }

    private static @Nullable Form formOf(@Nullable Enum<?> option) {
        return option == null
                ? null
                : option == TableOptions.DecimalMark.COMMA || option == TableOptions.DateOrder.DMY
                        ? Form.FIRST
                        : Form.SECOND;
    }
}
