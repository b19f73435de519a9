package cornerstone.budget.line;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.budget.cost.InvoiceStatus;
import cornerstone.budget.owner.OwnerType;
import cornerstone.budget.owner.Owners;
import cornerstone.project.reference.AreaRef;
import org.jspecify.annotations.Nullable;

/** A budget line with its item and that item's area. */
public record PlacedLine(
        @JsonUnwrapped BudgetLineView line,
        OwnerType parentType,
        String parentId,
        String parentName,
        @Nullable AreaRef area,
        boolean hasClaimedInvoice) {
    static PlacedLine of(BudgetLineView line, Owners.Item item) {
        return new PlacedLine(
                line,
                item.type(),
                item.id(),
                item.name(),
                item.area(),
                line.invoiceLinks().stream().anyMatch(link -> link.invoiceStatus() == InvoiceStatus.CLAIMED));
    }
}
