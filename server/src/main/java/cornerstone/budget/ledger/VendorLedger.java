package cornerstone.budget.ledger;

import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.Billing;
import cornerstone.platform.Money;
import cornerstone.project.vendor.VendorAccounts;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

@ApplicationScoped
class VendorLedger implements VendorAccounts {
    private final Ledger ledger;

    VendorLedger(Ledger ledger) {
        this.ledger = ledger;
    }

    @Override
    public VendorAccount of(String vendorId) {
        Billing billing = ledger.billing();
        List<Bill> bills = billing.bills().stream()
                .filter(bill -> bill.vendorId().equals(vendorId))
                .toList();
        return new VendorAccount(
                bills.size(),
                billing.quotedBy(vendorId),
                Money.sum(bills, Bill::actual),
                Money.sum(bills, Bill::paid),
                Money.sum(bills, Bill::open));
    }
}
