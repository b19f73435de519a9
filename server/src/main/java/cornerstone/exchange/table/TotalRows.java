package cornerstone.exchange.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cornerstone.exchange.sheet.SheetRow;
import cornerstone.platform.Text;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the rows that only add up others. A word alone is not enough: "Total station" is a surveyor's tool. */
final class TotalRows {
    private static final String WORDS =
            "(?:grand ?total|sub-?total|totals?|sum|summe|zwischensumme|gesamt(?:summe|betrag|kosten)?|endsumme|insgesamt)";
    private static final Pattern LABEL =
            Pattern.compile(WORDS + "(?:\\W+(?:net|gross|netto|brutto|amount|costs?|eur))*\\W*");
    private static final Pattern NAMED = Pattern.compile("(?s)" + WORDS + "\\b.*|.*\\b" + WORDS + "\\W*");

    private final List<ColumnReader> readers;
    private final Map<String, BigDecimal> ofAll = new HashMap<>();
    private final Map<String, BigDecimal> ofGroup = new HashMap<>();

    TotalRows(List<ColumnReader> readers) {
        this.readers = readers;
    }

    /** Ask for each row in order. */
    boolean isTotal(SheetRow row, ObjectNode values, boolean isLast) {
        List<String> texts = IntStream.range(0, row.cells().size())
                .filter(index -> readers.stream()
                        .noneMatch(reader -> reader.column.index() == index && reader.field.isNumeric()))
                .mapToObj(row::cell)
                .filter(cell -> !cell.isEmpty()
                        && !cell.broken()
                        && Numbers.of(cell, false).under(null) == null)
                .map(cell -> Text.fold(cell.text()))
                .limit(2)
                .toList();
        boolean isTotal = switch (texts.size()) {
            case 0 ->
                isLast
                        && addsUp(values)
                        && readers.stream().noneMatch(reader -> !reader.field.isNumeric() && reader.isFilledIn(row));
            case 1 ->
                LABEL.matcher(texts.get(0)).matches()
                        ? row.filled() > 1 || isLast
                        : NAMED.matcher(texts.get(0)).matches() && addsUp(values);
            default -> false;
        };
        if (isTotal) {
            ofGroup.clear();
        } else {
            numbersIn(values)
                    .forEach(number -> Stream.of(ofAll, ofGroup)
                            .forEach(sums -> sums.merge(
                                    number.getKey(), number.getValue().decimalValue(), BigDecimal::add)));
        }
        return isTotal;
    }

    private boolean addsUp(ObjectNode values) {
        return numbersIn(values)
                .anyMatch(number -> Stream.of(ofAll, ofGroup)
                        .map(sums -> sums.get(number.getKey()))
                        .anyMatch(sum ->
                                sum != null && sum.compareTo(number.getValue().decimalValue()) == 0));
    }

    private static Stream<Map.Entry<String, JsonNode>> numbersIn(ObjectNode values) {
        return values.properties().stream().filter(value -> value.getValue().isNumber());
    }
}
