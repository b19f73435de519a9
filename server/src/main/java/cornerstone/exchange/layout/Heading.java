package cornerstone.exchange.layout;

import cornerstone.exchange.table.Field;
import cornerstone.exchange.table.Field.FieldType;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One column of a layout.
 *
 * @param choices the words for each value of a choice
 * @param source the SQL that gives its stored value, from the layout's table {@code t}; null if Java works it out
 * @param pointer set where the cell holds the name of another record
 */
public record Heading(
        Field field,
        Wording header,
        Map<String, Wording> choices,
        @Nullable String source,
        @Nullable Pointer pointer,
        Use use) {

    /** The kind of record that a cell names, and the field that takes its id in a request. */
    public record Pointer(NameKind kind, String idField) {}

    enum Use {
        BOTH,
        IMPORT,
        EXPORT
    }

    static Heading of(String name, FieldType type, String english, String german) {
        Wording header = Wording.of(english, german);
        return new Heading(
                Field.of(name, type, header.all().toArray(String[]::new)),
                header,
                Map.of(),
                columnOf(name),
                null,
                Use.BOTH);
    }

    static Heading choice(String name, String english, String german, Choice... values) {
        Wording header = Wording.of(english, german);
        Map<String, List<String>> words = Stream.of(values)
                .collect(Collectors.toMap(Choice::value, value -> value.words().all()));
        return new Heading(
                Field.choice(name, words, header.all().toArray(String[]::new)),
                header,
                Stream.of(values).collect(Collectors.toMap(Choice::value, Choice::words)),
                columnOf(name),
                null,
                Use.BOTH);
    }

    static Heading naming(NameKind kind, String name, String idField, String english, String german) {
        Heading text = of(name, FieldType.TEXT, english, german);
        return new Heading(text.field, text.header, Map.of(), columnOf(idField), new Pointer(kind, idField), Use.BOTH);
    }

    Heading required(String... unless) {
        return new Heading(field.asRequired(unless), header, choices, source, pointer, use);
    }

    Heading from(@Nullable String sql) {
        return new Heading(field, header, choices, sql, pointer, use);
    }

    /** Another way to say what an export says in other columns. */
    Heading onlyImported() {
        return new Heading(field, header, choices, null, pointer, Use.IMPORT);
    }

    /** A figure that follows from other records. */
    Heading onlyExported() {
        return new Heading(field, header, choices, null, pointer, Use.EXPORT);
    }

    public String name() {
        return field.name();
    }

    private static String columnOf(String name) {
        return "t." + name.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
    }
}
