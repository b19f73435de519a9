package cornerstone.budget.transfer;

import cornerstone.platform.Money;
import java.nio.charset.StandardCharsets;

/** The text of an EPC QR code, version 002, which needs no BIC. */
final class GiroCode {

    static final Money LARGEST = new Money(99_999_999_999L);

    private static final int LONGEST_PAYEE = 70;
    private static final int LONGEST_REFERENCE = 140;
    private static final int MOST_BYTES = 331;

    private GiroCode() {}

    static String textOf(String payee, String iban, Money amount, String reference) {
        String head = String.join(
                "\n",
                "BCD",
                "002",
                "1",
                "SCT",
                "",
                line(payee, LONGEST_PAYEE, 2 * LONGEST_PAYEE),
                iban,
                "EUR" + amount,
                "",
                "",
                "");
        return (head + line(reference, LONGEST_REFERENCE, MOST_BYTES - bytesIn(head))).stripTrailing();
    }

    /** A line break in a name would move all that follows into other fields. */
    private static String line(String text, int mostCharacters, int mostBytes) {
        int[] letters = text.replaceAll("[\\p{Cc}\\v\\h]+", " ")
                .strip()
                .codePoints()
                .limit(mostCharacters)
                .toArray();
        int length = letters.length;
        while (bytesIn(new String(letters, 0, length)) > mostBytes) {
            length--;
        }
        return new String(letters, 0, length);
    }

    private static int bytesIn(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }
}
