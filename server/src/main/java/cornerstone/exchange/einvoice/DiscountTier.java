package cornerstone.exchange.einvoice;

import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A cash discount that an e-invoice offers. One of 0 % marks the term for paying in full.
 *
 * @param base what the percentage is taken of; without it, the amount due
 */
public record DiscountTier(
        BigDecimal percent, LocalDate until, @Nullable Money base) {}
