package cornerstone.budget.invoice;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import cornerstone.account.user.UserRef;
import cornerstone.budget.cost.Dues;
import cornerstone.budget.cost.InvoiceKind;
import cornerstone.budget.cost.InvoiceStatus;
import cornerstone.budget.cost.Payment;
import cornerstone.budget.cost.Terms;
import cornerstone.platform.Money;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An invoice, quotation or credit note.
 *
 * @param remainingAmount what is on no budget line
 * @param savedAmount by cash discounts
 */
public record InvoiceView(
        String id,
        String vendorId,
        String vendorName,
        @Nullable String invoiceNumber,
        Money amount,
        LocalDate date,
        InvoiceStatus status,
        InvoiceKind kind,
        @JsonUnwrapped Terms terms,
        @Nullable String iban,
        @Nullable String paymentReference,
        @Nullable String notes,
        List<ItemisationView> budgetLines,
        Money remainingAmount,
        List<Payment> payments,
        Money paidAmount,
        Money savedAmount,
        Money openAmount,
        Dues dues,
        @Nullable UserRef createdBy,
        Instant createdAt,
        Instant updatedAt) {}
