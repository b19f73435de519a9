package cornerstone.budget.invoice;

import cornerstone.budget.cost.Bill;

public record InvoiceCreated(Bill bill) {}
