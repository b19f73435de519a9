package cornerstone.budget.invoice;

import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.InvoiceStatus;

public record InvoiceStatusChanged(Bill bill, InvoiceStatus previous, InvoiceStatus next) {}
