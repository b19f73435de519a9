package cornerstone.budget.invoice;

import cornerstone.budget.category.CategoryView;
import cornerstone.budget.cost.Confidence;
import cornerstone.budget.owner.LineOwner;
import cornerstone.budget.owner.OwnerType;
import cornerstone.budget.owner.Owners;
import cornerstone.platform.Money;
import cornerstone.platform.store.Row;
import cornerstone.project.reference.AreaRef;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The part of an invoice that is for one budget line. The contract names the line and its item in two ways each. */
public record ItemisationView(
        String id,
        String invoiceId,
        Money itemizedAmount,
        String budgetLineId,
        OwnerType budgetLineType,
        @Nullable String workItemBudgetId,
        @Nullable String householdItemBudgetId,
        @Nullable String budgetLineDescription,
        Money plannedAmount,
        Confidence confidence,
        @Nullable String categoryId,
        @Nullable String categoryName,
        @Nullable String categoryColor,
        @Nullable String categoryTranslationKey,
        String itemName,
        String parentItemId,
        String parentItemTitle,
        OwnerType parentItemType,
        @Nullable AreaRef parentItemArea,
        Instant createdAt,
        Instant updatedAt) {
    /** Reads a row of {@code itemisations} joined to its line. */
    static ItemisationView of(Row row, Owners owners, Map<String, CategoryView> categories) {
        Owners.Item item = owners.get(LineOwner.of(row).id());
        String lineId = row.text("budget_line_id");
        boolean isWork = item.type() == OwnerType.WORK_ITEM;
        Optional<CategoryView> category = Optional.ofNullable(categories.get(row.textOrNull("budget_category_id")));
        return new ItemisationView(
                row.text("id"),
                row.text("invoice_id"),
                row.money("amount"),
                lineId,
                item.type(),
                isWork ? lineId : null,
                isWork ? null : lineId,
                row.textOrNull("description"),
                row.money("planned_amount"),
                row.choice("confidence", Confidence.class),
                category.map(CategoryView::id).orElse(null),
                category.map(CategoryView::name).orElse(null),
                category.map(CategoryView::color).orElse(null),
                category.map(CategoryView::translationKey).orElse(null),
                item.name(),
                item.id(),
                item.name(),
                item.type(),
                item.area(),
                row.instant("created_at"),
                row.instant("updated_at"));
    }
}
