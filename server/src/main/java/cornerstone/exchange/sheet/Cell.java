package cornerstone.exchange.sheet;

import cornerstone.platform.Text;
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
    static final Cell EMPTY = new Cell("", null, null, false);

    /** A byte-order mark, a space without width, and the end-of-file mark of DOS. */
    private static final String LEFTOVERS = "\uFEFF\u200B\u001A";

    public static Cell ofText(String text) {
        String trimmed = Text.trimmed(text, LEFTOVERS);
        return trimmed.isEmpty() ? EMPTY : new Cell(trimmed.replace("\r\n", "\n"), null, null, false);
    }

    public boolean isEmpty() {
        return text.isEmpty() && !broken;
    }
}
