package cornerstone.budget.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.budget.ledger.InvoiceLink;
import cornerstone.budget.ledger.LineCore;
import cornerstone.budget.owner.OwnerType;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All costs from one point of view, down to their lines and invoices. Each figure is the sum of those below it.
 *
 * @param total the groups and what is unassigned
 */
public record CostTree(List<CostGroup> groups, Unassigned unassigned, Figures total) {
    /** By vendor, a line belongs to its item's vendor or else to its own; by trade, to that vendor's trade. */
    public enum Grouping {
        AREA,
        CATEGORY,
        TRADE,
        VENDOR,
        SOURCE
    }

    /**
     * An area, category, trade, vendor or source.
     *
     * @param label null for the lines that have none
     */
    public record CostGroup(
            @Nullable GroupLabel label, Figures figures, List<CostGroup> children, List<CostItem> items) {}

    public record GroupLabel(
            String id,
            String name,
            @Nullable String color,
            @Nullable String translationKey) {}

    /** An item, with those of its lines that belong to the group. */
    public record CostItem(OwnerType type, String id, String name, Figures figures, List<CostLine> lines) {}

    public record CostLine(@JsonUnwrapped LineCore line, Figures figures, List<InvoiceLink> invoiceLinks) {}

    /** The parts of invoices that are on no line. */
    public record Unassigned(Figures figures, List<UnassignedInvoice> invoices) {}

    public record UnassignedInvoice(
            String invoiceId, @Nullable String invoiceNumber, String vendorName, LocalDate date, Figures figures) {}
}
