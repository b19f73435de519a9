package cornerstone.budget.line;

import cornerstone.budget.cost.Confidence;
import cornerstone.budget.cost.Cost;
import cornerstone.platform.Money;
import cornerstone.platform.store.Row;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What every view of a budget line shows, whoever owns it. Quantity and unit price only record how the planned amount
 * came about; no figure is derived from them.
 */
public record LineCore(
        String id,
        @Nullable String description,
        Money plannedAmount,
        boolean includesVat,
        BigDecimal vatRate,
        Confidence confidence,
        BigDecimal confidenceMargin,
        @Nullable BigDecimal quantity,
        @Nullable String unit,
        @Nullable Money unitPrice,
        @Nullable String budgetCategoryId,
        @Nullable String budgetSourceId,
        Money grossAmount,
        Money projectedMin,
        Money expectedCost,
        Money projectedMax) {

    /** Reads a row of {@code budget_lines}. */
    public static LineCore of(Row row, Cost cost) {
        Confidence confidence = row.choice("confidence", Confidence.class);
        return new LineCore(
                row.text("id"),
                row.textOrNull("description"),
                row.money("planned_amount"),
                row.flag("includes_vat"),
                row.decimal("vat_rate"),
                confidence,
                confidence.margin(),
                row.decimalOrNull("quantity"),
                row.textOrNull("unit"),
                row.moneyOrNull("unit_price"),
                row.textOrNull("budget_category_id"),
                row.textOrNull("budget_source_id"),
                cost.gross(),
                cost.range().min(),
                cost.range().expected(),
                cost.range().max());
    }
}
