package cornerstone.exchange.table;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a cell says under each of two conventions: decimal comma or point, day or month first. */
record Readings<T>(@Nullable T first, @Nullable T second) {
    enum Form {
        FIRST,
        SECOND
    }

    static <T> Readings<T> certain(@Nullable T value) {
        return new Readings<>(value, value);
    }

    /** The one convention under which all of them can be read, if the cells show one. */
    static Optional<Form> shownBy(Stream<? extends Readings<?>> cells) {
        Set<Form> shown = cells.filter(cell -> (cell.first() == null) != (cell.second() == null))
                .map(cell -> cell.first() == null ? Form.SECOND : Form.FIRST)
                .collect(Collectors.toSet());
        return shown.size() == 1 ? shown.stream().findFirst() : Optional.empty();
    }

    boolean isAmbiguous() {
        return first != null && second != null && !first.equals(second);
    }

    /** Without a convention, whichever reading there is. */
    @Nullable
    T under(@Nullable Form form) {
        return form == Form.SECOND || (form == null && first == null) ? second : first;
    }
}
