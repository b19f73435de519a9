package cornerstone.budget.cost;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # planned, with VAT, rate, confidence,      min,     gross,   max
            5100,  false, 19,  PROFESSIONAL_ESTIMATE,   5462.10, 6069,    6675.90
            1000,  false, 19,  OWN_ESTIMATE,            952,     1190,    1428
            1000,  true,  19,  OWN_ESTIMATE,            800,     1000,    1200
            10000, false, 0,   INVOICE,                 10000,   10000,   10000
            1000,  false, 8.1, QUOTE,                   1026.95, 1081,    1135.05
            0.50,  false, 19,  QUOTE,                   0.57,    0.60,    0.63
            0.10,  true,  19,  QUOTE,                   0.10,    0.10,    0.11
            0,     false, 19,  OWN_ESTIMATE,            0,       0,       0
            1e12,  false, 100, OWN_ESTIMATE,            1.6e12,  2e12,    2.4e12
            """)
    void aLineCostsItsGrossAmountGiveOrTakeItsMargin(
            BigDecimal planned,
            boolean includesVat,
            BigDecimal rate,
            Confidence confidence,
            BigDecimal min,
            BigDecimal gross,
            BigDecimal max) {
        Cost cost = costOf(new Price(Money.of(planned), includesVat, rate), confidence);

        assertThat(cost.gross()).isEqualTo(Money.of(gross));
        assertThat(cost.range()).isEqualTo(new CostRange(Money.of(min), Money.of(gross), Money.of(max)));
    }

    @Test
    void aTotalAddsUpTheRoundedLines() {
        Price fiftyCentsNet = new Price(new Money(50), false, BigDecimal.valueOf(19));

        Cost total = Cost.sum(Collections.nCopies(3, fiftyCentsNet), price -> costOf(price, Confidence.QUOTE));

        // Rounding the sum instead would give 1.79.
        assertThat(total.range()).isEqualTo(new CostRange(new Money(171), new Money(180), new Money(189)));
    }

    private static Cost costOf(Price price, Confidence confidence) {
        return LineCost.of(new Estimate("line", "item", null, null, price, confidence), new Billing(List.of()))
                .cost();
    }
}
