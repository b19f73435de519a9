package cornerstone.budget.line;

import cornerstone.platform.paging.Paging;
import cornerstone.platform.paging.Where;
import jakarta.ws.rs.BeanParam;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * Narrows the list of all lines.
 *
 * @param q in the line's description or its item's name
 * @param vendorId the line's own vendor, its item's, or one that has an invoice on it
 */
public record LineFilter(
        @BeanParam Paging paging,
        @RestQuery @Nullable String q,
        @RestQuery @Nullable String vendorId) {
    Where where() {
        return Where.ANY.containing(q, "l.description", "w.title", "h.name").and("""
                ? in (l.vendor_id, w.assigned_vendor_id, h.vendor_id)
                or l.id in (select budget_line_id from itemisations join invoices i on i.id = invoice_id where i.vendor_id = ?)""", vendorId);
    }
}
