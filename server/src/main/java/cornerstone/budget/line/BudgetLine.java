package cornerstone.budget.line;

import cornerstone.budget.category.CategoryService;
import cornerstone.budget.cost.Confidence;
import cornerstone.budget.owner.LineOwner;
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

    @Column(updatable = false)
    private @Nullable String workItemId;

    @Column(updatable = false)
    private @Nullable String householdItemId;

    private @Nullable String description;
    private Money plannedAmount;
    private boolean includesVat = true;
    private BigDecimal vatRate;

    @Enumerated(EnumType.STRING)
    private Confidence confidence = Confidence.OWN_ESTIMATE;

    private @Nullable BigDecimal quantity;
    private @Nullable String unit;
    private @Nullable Money unitPrice;
    private @Nullable String budgetCategoryId;
    private @Nullable String budgetSourceId;
    private @Nullable String vendorId;

    @Column(updatable = false)
    private @Nullable String createdBy;

    /** The line keeps the VAT rate of its day, so that a later change of the setting moves no cost. */
    static BudgetLine of(LineOwner owner, BigDecimal vatRate, @Nullable String authorId) {
        BudgetLine line = new BudgetLine();
        line.workItemId = owner.workItemId();
        line.householdItemId = owner.householdItemId();
        line.vatRate = vatRate;
        line.createdBy = authorId;
        return line;
    }

    static BudgetLine placeholder(LineOwner owner, BigDecimal vatRate, String vendorId) {
        BudgetLine line = of(owner, vatRate, null);
        line.plannedAmount = Money.ZERO;
        line.vendorId = vendorId;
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
        budgetCategoryId = isOfHouseholdItem()
                ? CategoryService.OF_HOUSEHOLD_ITEMS
                : fields.budgetCategoryId().orNullable(budgetCategoryId);
        vendorId = fields.vendorId().orNullable(vendorId);
        budgetSourceId = fields.budgetSourceId().orNullable(budgetSourceId);
    }

    boolean isOfHouseholdItem() {
        return householdItemId != null;
    }

    /** It says nothing but who the vendor is. */
    boolean isBlank() {
        return plannedAmount.equals(Money.ZERO)
                && description == null
                && budgetCategoryId == null
                && budgetSourceId == null;
    }

    void clearVendor() {
        vendorId = null;
    }

    void moveTo(String sourceId) {
        budgetSourceId = sourceId;
    }
}
