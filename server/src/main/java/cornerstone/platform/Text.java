package cornerstone.platform;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How users' text is compared, trimmed and cut. SQLite knows the case of ASCII letters only, so queries call {@link #fold}
 * and {@link #sortKey} as functions too.
 */
public final class Text {
    /** The order of a dictionary: Öl stands between Ofen and Pumpe. */
    public static final Comparator<String> ALPHABETICAL = Comparator.comparing(Text::sortKey);

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

    private Text() {}

    /** The form in which two spellings of one name are equal: KÜCHE and Küche, STRASSE and Straße. */
    public static String fold(String text) {
        if (isAscii(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replace("i\u0307", "i") // what the Turkish İ becomes in lower case
                .replace('ς', 'σ');
    }

    public static String sortKey(String text) {
        String folded = fold(text);
        if (isAscii(folded)) {
            return folded;
        }
        String plain = ACCENTS.matcher(Normalizer.normalize(folded, Normalizer.Form.NFD))
                .replaceAll("");
        // These letters have a stroke instead of an accent, so decomposing leaves them as they are.
        return plain.replace('ł', 'l').replace('ø', 'o').replace('đ', 'd').replace('ı', 'i');
    }

    /** At most so many characters, and never half an emoji. */
    public static String cut(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most));
    }

    /** The same, with an ellipsis after it if something was left out. */
    public static String abridged(String text, int most) {
        String start = cut(text, most);
        return start.length() == text.length() ? text : start + "…";
    }

    /** Unlike {@link String#strip}, it also drops the no-break spaces of pasted text, and any of the further characters. */
    public static String trimmed(String text, String further) {
        int from = 0;
        int to = text.length();
        while (from < to && isMargin(text.charAt(from), further)) {
            from++;
        }
        while (from < to && isMargin(text.charAt(to - 1), further)) {
            to--;
        }
        return text.substring(from, to);
    }

    /** The entries of a list, without spaces around them and without the empty ones. */
    public static List<String> commaSeparated(@Nullable String list) {
        return Stream.ofNullable(list)
                .flatMap(text -> Stream.of(text.split(",", -1)))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    private static boolean isMargin(char letter, String further) {
        return Character.isWhitespace(letter) || Character.isSpaceChar(letter) || further.indexOf(letter) >= 0;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7f) {
                return false;
            }
        }
        return true;
    }
}
