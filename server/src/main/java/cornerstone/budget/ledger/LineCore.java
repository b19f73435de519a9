package cornerstone.budget.ledger;

import cornerstone.budget.cost.Confidence;
import cornerstone.budget.cost.Cost;
import cornerstone.budget.cost.CostState;
import cornerstone.budget.cost.Estimate;
import cornerstone.budget.cost.LineCost;
import cornerstone.budget.cost.Price;
import cornerstone.platform.Money;
import cornerstone.platform.store.Row;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What every view of a budget line shows, whoever owns it. Quantity and unit price only record how the planned amount
 * came about; no figure is derived from them.
 *
 * @param quotedAmount on its newest quotation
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
        @Nullable String vendorId,
        CostState costState,
        Money grossAmount,
        @Nullable Money quotedAmount,
        Money projectedMin,
        Money expectedCost,
        Money projectedMax,
        Money actualCost,
        Money actualCostPaid) {
    static LineCore of(Row row, LineCost line) {
        Estimate estimate = line.estimate();
        Price price = estimate.price();
        Cost cost = line.cost();
        return new LineCore(
                estimate.lineId(),
                row.textOrNull("description"),
                price.plannedAmount(),
                price.includesVat(),
                price.vatRate(),
                estimate.confidence(),
                estimate.confidence().margin(),
                row.decimalOrNull("quantity"),
                row.textOrNull("unit"),
                row.moneyOrNull("unit_price"),
                estimate.categoryId(),
                estimate.sourceId(),
                row.textOrNull("vendor_id"),
                line.state(),
                cost.gross(),
                line.quoted(),
                cost.range().min(),
                cost.range().expected(),
                cost.range().max(),
                cost.actual(),
                cost.paid());
    }
}
