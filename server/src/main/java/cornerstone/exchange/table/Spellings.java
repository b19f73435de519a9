package cornerstone.exchange.table;

import cornerstone.platform.Text;
import java.util.regex.Pattern;

/** Makes headers and the words in cells comparable. */
final class Spellings {
    private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}%#]+");
    private static final Pattern UNITS =
            Pattern.compile("(?i)\\([^()]*\\)|\\[[^\\[\\]]*]|\\b(in +)?(eur|euro|chf|usd|gbp)\\b|\\bin +[€$£%]|%");

    private Spellings() {}

    /** The form in which {@code Fällig am:}, {@code FAELLIG_AM} and {@code fällig am} are equal. */
    static String keyOf(String text) {
        return NOISE.matcher(Text.sortKey(text))
                .replaceAll("")
                .replace("ae", "a")
                .replace("oe", "o")
                .replace("ue", "u");
    }

    static String withoutUnit(String header) {
        return UNITS.matcher(header).replaceAll("");
    }
}
