package cornerstone.platform.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table's rows, {@link Remembered} as a list. Most changes edit one row, and then only that one is read again. */
public final class RememberedRows<T> {
    private record Held<T>(List<Long> versions, List<Long> rowids, List<T> values) {}

    private final String table;
    private final String order;
    private final Function<Sql, Function<Row, T>> mapper;
    private final List<String> tables;
    private volatile @Nullable Held<T> held;

    /**
     * Reads nothing yet.
     *
     * @param order by columns that never change
     * @param others the further tables that {@code mapper} reads
     */
    public RememberedRows(String table, String order, Function<Sql, Function<Row, T>> mapper, String... others) {
        this.table = table;
        this.order = order;
        this.mapper = mapper;
        this.tables = Stream.concat(Stream.of(table), Stream.of(others)).toList();
    }

    public List<T> in(Sql sql) {
        List<Long> versions = TableVersions.of(tables, sql);
        Held<T> known = held;
        if (known == null || !known.versions.equals(versions)) {
            known = Optional.ofNullable(known)
                    .flatMap(old -> patched(old, versions, sql))
                    .orElseGet(() -> read(versions, sql));
            held = known;
        }
        return known.values;
    }

    /** Whether one row is all that would have to be read. */
    public boolean isNearlyKnown(Sql sql) {
        Held<T> known = held;
        return known != null
                && onlyUpdateSince(known, TableVersions.of(tables, sql), sql).isPresent();
    }

    private Optional<Long> onlyUpdateSince(Held<T> old, List<Long> versions, Sql sql) {
        boolean othersUnchanged = old.versions.subList(1, tables.size()).equals(versions.subList(1, tables.size()));
        return othersUnchanged ? TableVersions.onlyUpdateSince(old.versions.get(0), table, sql) : Optional.empty();
    }

    private Optional<Held<T>> patched(Held<T> old, List<Long> versions, Sql sql) {
        return onlyUpdateSince(old, versions, sql).map(rowid -> {
            List<T> values = new ArrayList<>(old.values);
            values.set(
                    old.rowids.indexOf(rowid),
                    sql.first("select * from " + table + " where rowid = ?", mapper.apply(sql), rowid)
                            .orElseThrow());
            return new Held<>(versions, old.rowids, Collections.unmodifiableList(values));
        });
    }

    private Held<T> read(List<Long> versions, Sql sql) {
        Function<Row, T> valueOf = mapper.apply(sql);
        List<Long> rowids = new ArrayList<>();
        List<T> values = sql.list("select rowid as place, * from " + table + " order by " + order, row -> {
            rowids.add(row.number("place"));
            return valueOf.apply(row);
        });
        return new Held<>(versions, rowids, Collections.unmodifiableList(values));
    }
}
