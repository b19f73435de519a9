package cornerstone.platform;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;

/** How names are compared. SQLite knows the case of ASCII letters only, so queries call these as functions too. */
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

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7f) {
                return false;
            }
        }
        return true;
    }
}
