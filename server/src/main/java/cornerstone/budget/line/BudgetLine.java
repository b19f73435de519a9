package cornerstone.budget.line;

import cornerstone.budget.cost.Confidence;
import cornerstone.platform.Money;
import cornerstone.platform.store.Identified;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "budget_lines")
class BudgetLine extends Identified {
    private static final BigDecimal USUAL_VAT_RATE = BigDecimal.valueOf(19);

    @Column(updatable = false)
    private String workItemId;

    private @Nullable String description;
    private Money plannedAmount;
    private boolean includesVat = true;
    private BigDecimal vatRate = USUAL_VAT_RATE;

    @Enumerated(EnumType.STRING)
    private Confidence confidence = Confidence.OWN_ESTIMATE;

    private @Nullable BigDecimal quantity;
    private @Nullable String unit;
    private @Nullable Money unitPrice;
    private @Nullable String budgetCategoryId;
    private @Nullable String budgetSourceId;

    @Column(updatable = false)
    private @Nullable String createdBy;

    static BudgetLine of(String workItemId, String authorId) {
        BudgetLine line = new BudgetLine();
        line.workItemId = workItemId;
        line.createdBy = authorId;
        return line;
    }

    void change(BudgetLineFields fields) {
        description = fields.description().orNullable(description);
        plannedAmount = fields.plannedAmount().or(plannedAmount);
        includesVat = fields.includesVat().or(includesVat);
        vatRate = fields.vatRate().or(vatRate);
        confidence = fields.confidence().or(confidence);
        quantity = fields.quantity().orNullable(quantity);
        unit = fields.unit().orNullable(unit);
        unitPrice = fields.unitPrice().orNullable(unitPrice);
        budgetCategoryId = fields.budgetCategoryId().orNullable(budgetCategoryId);
        budgetSourceId = fields.budgetSourceId().orNullable(budgetSourceId);
    }

    boolean belongsTo(String ownerId) {
        return workItemId.equals(ownerId);
    }
}
