package cornerstone.budget.invoice;

import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.InvoiceStatus;
import cornerstone.platform.Money;
import cornerstone.platform.paging.Paging;
import cornerstone.platform.paging.SortOrder;
import cornerstone.platform.paging.Where;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import java.time.LocalDate;
import org.hibernate.validator.constraints.CodePointLength;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

public record InvoiceFilter(
        @BeanParam Paging paging,
        @RestQuery @Nullable @CodePointLength(max = 200) String q,
        @RestQuery @Nullable InvoiceStatus status,
        @RestQuery @Nullable Concern concern,
        @RestQuery @Nullable String vendorId,
        @RestQuery @Nullable Money amountMin,
        @RestQuery @Nullable Money amountMax,
        @RestQuery @Nullable LocalDate dateFrom,
        @RestQuery @Nullable LocalDate dateTo,
        @RestQuery @Nullable LocalDate dueDateFrom,
        @RestQuery @Nullable LocalDate dueDateTo,
        @RestQuery @DefaultValue("date") InvoiceSort sortBy,
        @RestQuery @DefaultValue("desc") SortOrder sortOrder) {
    public enum InvoiceSort {
        DATE("i.date"),
        AMOUNT("i.amount"),
        STATUS("i.status"),
        VENDOR_NAME("sort_key(v.name)"),
        DUE_DATE("i.due_date");

        private final String expression;

        InvoiceSort(String expression) {
            this.expression = expression;
        }
    }

    /** The filters that SQL can judge, but for the bounds on the amount. */
    Where unbounded() {
        return Where.ANY
                .containing(q, "i.invoice_number", "v.name")
                .and("i.status = ?", status)
                .and("i.vendor_id = ?", vendorId)
                .and("i.date >= ?", dateFrom)
                .and("i.date <= ?", dateTo)
                .and("i.due_date >= ?", dueDateFrom)
                .and("i.due_date <= ?", dueDateTo);
    }

    String orderBy() {
        return sortOrder.toSql(sortBy.expression, "i");
    }

    boolean concerns(Bill bill, LocalDate today) {
        return concern == null || !concern.amountOn(bill, today).equals(Money.ZERO);
    }

    boolean isWithinBounds(Bill bill) {
        return (amountMin == null || bill.amount().compareTo(amountMin) >= 0)
                && (amountMax == null || bill.amount().compareTo(amountMax) <= 0);
    }
}
