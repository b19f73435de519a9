package cornerstone.exchange.table;

import java.util.List;
import java.util.Map;

/**
 * A column that a table may have.
 *
 * @param name as in the API; it is also understood as a header
 * @param headers the likeliest first. Case, accents, punctuation and a unit in brackets do not matter
 * @param choices of a {@link Type#CHOICE}, each value with the words for it
 */
public record Field(String name, Type type, boolean required, List<String> headers, Map<String, List<String>> choices) {
    public enum Type {
        TEXT,
        AMOUNT,
        NUMBER,
        PERCENT,
        DAYS,
        DATE,
        FLAG,
        CHOICE
    }

    public static Field of(String name, Type type, String... headers) {
        return new Field(name, type, false, List.of(headers), Map.of());
    }

    public static Field choice(String name, Map<String, List<String>> choices, String... headers) {
        return new Field(name, Type.CHOICE, false, List.of(headers), choices);
    }

    public Field asRequired() {
        return new Field(name, type, true, headers, choices);
    }

    boolean isNumeric() {
        return type == Type.AMOUNT || type == Type.NUMBER || type == Type.PERCENT || type == Type.DAYS;
    }
}
