package cornerstone.exchange.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import cornerstone.exchange.sheet.Cell;
import cornerstone.exchange.sheet.SheetRow;
import cornerstone.exchange.table.Readings.Form;
import cornerstone.platform.error.ImportProblem;
import cornerstone.platform.wire.Scalars;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column, all under the same convention. */
final class ColumnReader {
    private static final Map<String, List<String>> FLAGS = Map.of(
            "true", List.of("yes", "y", "ja", "j", "wahr", "x", "1"),
            "false", List.of("no", "n", "nein", "falsch", "0"));

    /** What people and their accounting formats write for "nothing". */
    private static final Pattern NOTHING = Pattern.compile("(?i)[€$£]?\\h*(?:[-–—]+|n/a)\\h*[€$£]?");

    final Header.Column column;
    final Field field;
    private final Map<String, String> choices = new HashMap<>();
    private @Nullable Form form;

    ColumnReader(Header.Column column, List<SheetRow> rows) {
        this.column = column;
        this.field = Objects.requireNonNull(column.field());
        (field.type() == Field.FieldType.FLAG ? FLAGS : field.choices())
                .forEach((value, words) -> Stream.concat(words.stream(), Stream.of(value))
                        .forEach(word -> choices.put(Spellings.keyOf(word), value)));
        if (field.isNumeric() || field.type() == Field.FieldType.DATE) {
            form = Readings.shownBy(rows.stream()
                            .map(row -> row.cell(column.index()))
                            .filter(cell -> !cell.isEmpty())
                            .map(this::readingsOf))
                    .orElse(null);
        }
    }

    /** The user's word counts first, then the column's own cells, then the other columns of its kind if they agree. */
    static void settle(List<ColumnReader> alike, @Nullable Form chosen) {
        List<Form> shown = alike.stream()
                .map(reader -> reader.form)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        for (ColumnReader reader : alike) {
            if (chosen != null || (reader.form == null && shown.size() == 1)) {
                reader.form = chosen == null ? shown.get(0) : chosen;
            }
        }
    }

    boolean isFilledIn(SheetRow row) {
        Cell cell = row.cell(column.index());
        return !cell.isEmpty()
                && (field.type() == Field.FieldType.TEXT
                        || !NOTHING.matcher(cell.text()).matches());
    }

    /** The value in the API's form. Without one, the problem has been added. */
    @Nullable
    JsonNode read(SheetRow row, List<ImportProblem> problems) {
        Cell cell = row.cell(column.index());
        String quoted = ImportProblem.quoted(cell.text());
        Readings<?> readings = readingsOf(cell);
        Object value = readings.under(form);
        if (cell.broken()) {
            problems.add(problem(
                    row, "broken_formula", "The formula has no result. Mend it, and save the file again", Map.of()));
        } else if (form == null && readings.isAmbiguous()) {
            String first = plain(readings.first());
            String second = plain(readings.second());
            boolean isDate = field.type() == Field.FieldType.DATE;
            problems.add(problem(
                    row,
                    isDate ? "ambiguous_date" : "ambiguous_number",
                    "\"%s\" can be %s or %s. Say which with %s"
                            .formatted(quoted, first, second, isDate ? "dateOrder" : "decimalMark"),
                    Map.of("value", quoted, isDate ? "dmy" : "comma", first, isDate ? "mdy" : "point", second)));
        } else if (value == null
                || (field.type() == Field.FieldType.DAYS && value instanceof BigDecimal days && days.scale() > 0)) {
            problems.add(problem(
                    row,
                    "invalid_" + Scalars.nameOf(field.type()),
                    "\"%s\" is not %s".formatted(quoted, expected()),
                    Map.of("value", quoted)));
        } else {
            return nodeOf(value);
        }
        return null;
    }

    private Readings<?> readingsOf(Cell cell) {
        return switch (field.type()) {
            case TEXT -> Readings.certain(cell.text());
            case DATE -> Dates.of(cell);
            case FLAG, CHOICE -> Readings.certain(choices.get(Spellings.keyOf(cell.text())));
            case AMOUNT, NUMBER, PERCENT, DAYS -> Numbers.of(cell, field.type() == Field.FieldType.PERCENT);
        };
    }

    private JsonNode nodeOf(Object value) {
        if (value instanceof BigDecimal number) {
            return DecimalNode.valueOf(
                    field.type() == Field.FieldType.AMOUNT
                            ? number.setScale(2, RoundingMode.HALF_UP)
                            : number.setScale(Math.max(0, number.scale()), RoundingMode.UNNECESSARY));
        }
        return field.type() == Field.FieldType.FLAG
                ? BooleanNode.valueOf(value.equals("true"))
                : TextNode.valueOf(value.toString());
    }

    private String expected() {
        return switch (field.type()) {
            case DATE -> "a date, or not written like the others";
            case DAYS -> "a whole number of days";
            case FLAG -> "yes or no";
            case CHOICE ->
                "one of " + String.join(", ", new TreeSet<>(field.choices().keySet()));
            case TEXT, AMOUNT, NUMBER, PERCENT -> "a number, or not written like the others";
        };
    }

    private ImportProblem problem(SheetRow row, String code, String message, Map<String, Object> params) {
        return new ImportProblem(row.line(), column.header(), code, message, params);
    }

    private static String plain(@Nullable Object reading) {
        return reading instanceof BigDecimal number ? number.toPlainString() : String.valueOf(reading);
    }
}
