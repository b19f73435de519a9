package cornerstone.exchange.tableimport;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** The amounts that follow from a row's other cells. */
final class Amounts {
    private Amounts() {}

    /** In whole cents. Whether it is too large is for the request to say. */
    static JsonNode of(BigDecimal amount) {
        return DecimalNode.valueOf(amount.setScale(2, RoundingMode.HALF_UP));
    }

    /** Without a planned amount, quantity times unit price is that amount. */
    static void multiplyOut(ObjectNode values) {
        if (!values.has("plannedAmount") && values.has("unitPrice")) {
            BigDecimal quantity =
                    values.has("quantity") ? values.path("quantity").decimalValue() : BigDecimal.ONE;
            values.set(
                    "plannedAmount", of(values.path("unitPrice").decimalValue().multiply(quantity)));
        }
    }
}
