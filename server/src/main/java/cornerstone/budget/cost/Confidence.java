package cornerstone.budget.cost;

import java.math.BigDecimal;

/** Where an amount comes from, and so how far the bill may stray from it in either direction. */
public enum Confidence {
    OWN_ESTIMATE("0.2"),
    PROFESSIONAL_ESTIMATE("0.1"),
    QUOTE("0.05"),
    INVOICE("0");

    private final BigDecimal margin;

    Confidence(String margin) {
        this.margin = new BigDecimal(margin);
    }

    public BigDecimal margin() {
        return margin;
    }
}
