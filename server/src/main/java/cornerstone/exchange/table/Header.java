package cornerstone.exchange.table;

import cornerstone.exchange.sheet.Sheet;
import cornerstone.exchange.sheet.SheetRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellAddress;
import org.jspecify.annotations.Nullable;

/**
 * The row that names a sheet's columns, and the field that each stands for.
 *
 * @param twins the columns that have the same header as an earlier one with a field
 * @param fit how evenly the rows below fill it, which tells a text file's separators apart
 */
record Header(Sheet sheet, List<SheetRow> above, SheetRow row, List<Column> columns, List<Column> twins, int fit) {
    record Column(int index, String header, @Nullable Field field) {}

    private static final int LONGEST = 200;

    private static final int CHOSEN = -1;

    /** The row with the most known headers, in whichever sheet. Empty for an empty file. */
    static Optional<Header> bestIn(List<Sheet> sheets, List<Field> fields, Map<String, String> mapping) {
        Map<Field, List<String>> keys = fields.stream()
                .collect(Collectors.toMap(
                        field -> field,
                        field -> Stream.concat(field.headers().stream(), Stream.of(field.name()))
                                .map(Spellings::keyOf)
                                .toList(),
                        (one, other) -> one,
                        LinkedHashMap::new));
        return sheets.stream()
                .flatMap(sheet -> {
                    List<SheetRow> head = sheet.head();
                    return IntStream.range(0, head.size()).mapToObj(place -> at(sheet, head, place, keys, mapping));
                })
                .reduce(BinaryOperator.maxBy(
                        Comparator.comparingInt(Header::known).thenComparingInt(Header::fit)));
    }

    int known() {
        return (int) columns.stream().filter(column -> column.field != null).count();
    }

    /** The required fields for which there is no column. */
    List<Field> lacking(List<Field> fields) {
        return fields.stream()
                .filter(field -> field.required()
                        && columns.stream()
                                .map(Column::field)
                                .filter(Objects::nonNull)
                                .noneMatch(field::isServedBy))
                .toList();
    }

    private static Header at(
            Sheet sheet, List<SheetRow> head, int place, Map<Field, List<String>> keys, Map<String, String> mapping) {
        SheetRow row = head.get(place);
        List<String> names = namesOf(row);
        List<Column> columns = new ArrayList<>(IntStream.range(0, names.size())
                .mapToObj(index -> new Column(index, names.get(index), null))
                .toList());
        List<Column> twins = new ArrayList<>();
        Map<Field, Claim> granted = new HashMap<>();
        for (Claim claim : claimsOn(row, names, keys, mapping)) {
            Claim holder = granted.get(claim.field);
            Column column = new Column(claim.column, names.get(claim.column), claim.field);
            if (holder == null && columns.get(claim.column).field == null) {
                granted.put(claim.field, claim);
                columns.set(claim.column, column);
            } else if (holder != null && holder.rank == claim.rank) {
                twins.add(column);
            }
        }
        int width = row.cells().size();
        int fit = head.subList(place + 1, head.size()).stream()
                .mapToInt(below ->
                        below.cells().size() > width ? -width : below.cells().size() - 1)
                .sum();
        return new Header(
                sheet,
                head.subList(0, place),
                row,
                columns,
                twins,
                sheet.name() == null || granted.isEmpty() ? fit : 0);
    }

    private record Claim(int rank, int column, Field field) {}

    /** The strongest first: the user's choice, then a header as it stands, then one without its unit. */
    private static List<Claim> claimsOn(
            SheetRow row, List<String> names, Map<Field, List<String>> keys, Map<String, String> mapping) {
        List<Claim> claims = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            String text = row.cell(column).text().length() > LONGEST
                    ? ""
                    : row.cell(column).text();
            String chosen = mapping.get(names.get(column));
            String whole = Spellings.keyOf(text);
            String bare = Spellings.keyOf(Spellings.withoutUnit(text));
            boolean isKnownWhole = keys.values().stream().anyMatch(known -> known.contains(whole));
            for (Map.Entry<Field, List<String>> field : keys.entrySet()) {
                int rank = field.getValue().indexOf(isKnownWhole ? whole : bare);
                if (chosen == null ? rank >= 0 : chosen.equals(field.getKey().name())) {
                    claims.add(new Claim(
                            chosen == null ? 2 * rank + (isKnownWhole ? 0 : 1) : CHOSEN, column, field.getKey()));
                }
            }
        }
        claims.sort(Comparator.comparingInt(Claim::rank));
        return claims;
    }

    /** Each different, since a mapping names them. A column without a header has its letter. */
    private static List<String> namesOf(SheetRow row) {
        Set<String> names = new LinkedHashSet<>();
        for (int column = 0; column < row.cells().size(); column++) {
            String text = row.cell(column).text();
            String name = text.isEmpty() || text.length() > LONGEST ? CellAddress.convertNumToColString(column) : text;
            for (int count = 1; !names.add(count == 1 ? name : name + " (" + count + ")"); ) {
                count++;
            }
        }
        return List.copyOf(names);
    }
}
