package cornerstone.exchange.table;

import java.util.List;
import java.util.Map;

/**
 * A column that a table may have.
 *
 * @param name as in the API; it is also understood as a header
 * @param standIns fields of which one will do in place of a required one
 * @param headers the likeliest first. Case, accents, punctuation and a unit in brackets do not matter
 * @param choices of a {@link FieldType#CHOICE}, each value with the words for it
 */
public record Field(
        String name,
        FieldType type,
        boolean required,
        List<String> standIns,
        List<String> headers,
        Map<String, List<String>> choices) {
    public enum FieldType {
        TEXT,
        AMOUNT,
        NUMBER,
        PERCENT,
        DAYS,
        DATE,
        FLAG,
        CHOICE
    }

    public static Field of(String name, FieldType type, String... headers) {
        return new Field(name, type, false, List.of(), List.of(headers), Map.of());
    }

    public static Field choice(String name, Map<String, List<String>> choices, String... headers) {
        return new Field(name, FieldType.CHOICE, false, List.of(), List.of(headers), choices);
    }

    public Field asRequired(String... unless) {
        return new Field(name, type, true, List.of(unless), headers, choices);
    }

    /** Whether the other is this field, or may stand in for it. */
    boolean isServedBy(Field other) {
        return name.equals(other.name) || standIns.contains(other.name);
    }

    boolean isNumeric() {
        return type == FieldType.AMOUNT
                || type == FieldType.NUMBER
                || type == FieldType.PERCENT
                || type == FieldType.DAYS;
    }
}
