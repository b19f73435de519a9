package cornerstone.exchange.sheet;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One cell. In a CSV file it is only text.
 *
 * @param number as a spreadsheet stores it, so 19 % is 0.19
 * @param broken a formula that failed, or whose result is not stored
 */
public record Cell(
        String text, @Nullable BigDecimal number, @Nullable LocalDate date, boolean broken) {
    public static final Cell EMPTY = new Cell("", null, null, false);

    public static Cell ofText(String text) {
        String trimmed = trimmed(text);
        return trimmed.isEmpty() ? EMPTY : new Cell(trimmed.replace("\r\n", "\n"), null, null, false);
    }

    public boolean isEmpty() {
        return text.isEmpty() && !broken;
    }

    private static String trimmed(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isMargin(text.charAt(from))) {
            from++;
        }
        while (from < to && isMargin(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isMargin(char letter) {
        return Character.isWhitespace(letter)
                || Character.isSpaceChar(letter)
                || "\uFEFF\u200B\u001A".indexOf(letter) >= 0;
    }
}
