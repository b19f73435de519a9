package cornerstone.budget.cost;

import cornerstone.platform.Money;
import java.math.BigDecimal;

/**
 * An amount as it was entered, net or gross.
 *
 * @param vatRate in percent; it plays no part in an amount that includes VAT
 */
public record Price(Money plannedAmount, boolean includesVat, BigDecimal vatRate) {
    public Money gross() {
        return includesVat ? plannedAmount : plannedAmount.times(BigDecimal.ONE.add(vatRate.movePointLeft(2)));
    }
}
