package cornerstone.budget.transfer;

import cornerstone.platform.Money;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bank transfer that pays what is due on an invoice today.
 *
 * @param discount the cash discount that has been taken off the amount
 * @param giroCode a PNG as a {@code data:} address; null if there is an obstacle
 * @param differsFrom the vendor's known IBANs, if this one is not among them
 */
public record Transfer(
        String payee,
        @Nullable String iban,
        Money amount,
        Money discount,
        String reference,
        @Nullable String giroCode,
        @Nullable TransferObstacle obstacle,
        List<String> differsFrom) {

    public enum TransferObstacle {
        NOTHING_DUE,
        NO_IBAN,
        INVALID_IBAN,
        /** The code takes only euros, and less than a billion. */
        NOT_ENCODABLE
    }
}
