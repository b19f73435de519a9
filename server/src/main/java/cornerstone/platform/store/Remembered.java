package cornerstone.platform.store;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Something read from a few tables, kept in memory until one of them changes. Reading a column costs a call into
 * SQLite, so a large table that rarely changes is worth keeping. The value is shared, and must not be changed.
 *
 * <p>It is never stale: its tables' {@linkplain TableVersions versions} are looked up in the caller's own transaction.
 */
public final class Remembered<T> {
    private record Held<T>(List<Long> versions, T value) {}

    private final Function<Sql, T> reader;
    private final List<String> tables;
    private volatile @Nullable Held<T> held;

    /** @param tables all that {@code reader} reads */
    public Remembered(Function<Sql, T> reader, String... tables) {
        this.reader = reader;
        this.tables = List.of(tables);
    }

    public T in(Sql sql) {
        List<Long> versions = TableVersions.of(tables, sql);
        Held<T> known = held;
        if (known == null || !known.versions().equals(versions)) {
            known = new Held<>(versions, reader.apply(sql));
            held = known;
        }
        return known.value();
    }
}
