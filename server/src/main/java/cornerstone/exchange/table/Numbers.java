package cornerstone.exchange.table;

import cornerstone.exchange.sheet.Cell;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a number with a decimal comma, and with a decimal point. */
final class Numbers {
    private static final int LONGEST = 60;
    private static final Pattern SPACES = Pattern.compile("(?<=\\d)[\\p{Z}'’](?=\\d{3}(?!\\d))");
    private static final String UNIT = "(?:[€$£%]|eur|euro|chf|usd|gbp|fr\\.|days?\\??|tagen?\\??|tag\\??|at|[dt]\\??)";
    private static final Pattern FORM = Pattern.compile("(?<before>[-+(]?) *" + UNIT
            + "? *(?<inside>[-(]?) *(?<digits>[\\d.,]*\\d(?:e[-+]?\\d{1,2})?)(?:[.,]--?)? *(?<closed>\\)?) *" + UNIT
            + "? *(?<after>[-)]?)");
    private static final Pattern WITH_POINT = Pattern.compile(
            "(?:[1-9]\\d{0,2}(?:,\\d{3})+|[1-9]\\d?(?:,\\d{2})+,\\d{3}|\\d*)(?:\\.\\d+)?(?:e[-+]?\\d+)?");

    private Numbers() {}

    static Readings<BigDecimal> of(Cell cell, boolean isPercent) {
        BigDecimal stored = cell.number();
        if (stored != null) {
            return Readings.certain(isPercent && cell.text().endsWith("%") ? stored.movePointRight(2) : stored);
        }
        if (cell.text().length() > LONGEST) {
            return Readings.certain(null);
        }
        String text = SPACES.matcher(cell.text().toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replaceAll("\\p{Z}+", " ")
                .replaceAll("[−–]", "-");
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return Readings.certain(null);
        }
        String signs = parts.group("before") + parts.group("inside") + parts.group("closed") + parts.group("after");
        if (!Set.of("", "+", "-", "()").contains(signs)) {
            return Readings.certain(null);
        }
        String sign = signs.isEmpty() || signs.equals("+") ? "" : "-";
        String digits = parts.group("digits");
        return new Readings<>(
                withPoint(sign, digits.replace('.', ' ').replace(',', '.').replace(' ', ',')), withPoint(sign, digits));
    }

    private static @Nullable BigDecimal withPoint(String sign, String digits) {
        return WITH_POINT.matcher(digits).matches()
                ? new BigDecimal(sign + digits.replace(",", "")).stripTrailingZeros()
                : null;
    }
}
