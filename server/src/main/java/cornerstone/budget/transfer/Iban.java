package cornerstone.budget.transfer;

import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Account numbers by ISO 13616. */
final class Iban {

    private static final Pattern SHAPE = Pattern.compile("DE\\d{20}|(?!DE)[A-Z]{2}\\d\\d[A-Z\\d]{11,30}");
    private static final BigInteger MODULUS = BigInteger.valueOf(97);

    private Iban() {}

    static String compact(String written) {
        return written.replaceAll("[\\s\\h-]", "").toUpperCase(Locale.ROOT);
    }

    static boolean isValid(String compact) {
        if (!SHAPE.matcher(compact).matches()) {
            return false;
        }
        String digits = (compact.substring(4) + compact.substring(0, 4))
                .chars()
                .mapToObj(letter -> String.valueOf(Character.digit(letter, Character.MAX_RADIX)))
                .collect(Collectors.joining());
        return new BigInteger(digits).mod(MODULUS).equals(BigInteger.ONE);
    }
}
