package cornerstone.exchange.table;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user has settled.
 *
 * @param mapping from header to field; an empty field leaves the column out
 */
public record TableOptions(
        Map<String, String> mapping,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable String sheet) {
    public static final TableOptions NONE = new TableOptions(Map.of(), null, null, null);

    public enum DateOrder {
        DMY,
        MDY
    }

    public enum DecimalMark {
        COMMA,
        POINT
    }
}
