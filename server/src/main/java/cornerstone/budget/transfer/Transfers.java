package cornerstone.budget.transfer;

import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.Billing;
import cornerstone.budget.cost.Dues;
import cornerstone.budget.cost.Payment;
import cornerstone.budget.cost.Terms;
import cornerstone.budget.ledger.Ledger;
import cornerstone.budget.transfer.Transfer.TransferObstacle;
import cornerstone.platform.Money;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.files.QrCodes;
import cornerstone.platform.store.Sql;
import cornerstone.project.settings.SettingsService;
import cornerstone.project.vendor.VendorQueries;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
class Transfers {

    private record Details(String payee, @Nullable String iban, String reference) {}

    private record Account(String invoiceId, String iban) {}

    private record Due(Money amount, Money discount) {}

    private final Sql sql;
    private final Ledger ledger;
    private final VendorQueries vendors;
    private final SettingsService settings;
    private final String currency;

    Transfers(Sql sql, Ledger ledger, VendorQueries vendors, SettingsService settings, Configuration configuration) {
        this.sql = sql;
        this.ledger = ledger;
        this.vendors = vendors;
        this.settings = settings;
        this.currency = configuration.currency();
    }

    Transfer of(String invoiceId) {
        Bill bill = ledger.bill(invoiceId);
        Details details = sql.list(
                        "select v.name, i.iban, coalesce(i.payment_reference, i.invoice_number, '') as reference from invoices i join vendors v on v.id = i.vendor_id where i.id = ?",
                        row -> new Details(row.text("name"), row.textOrNull("iban"), row.text("reference")),
                        invoiceId)
                .get(0);
        String iban = details.iban == null ? null : Iban.compact(details.iban);
        Due due = dueOn(settings.today(), bill);
        TransferObstacle obstacle = obstacleTo(iban, due.amount);
        List<String> known = knownIbans(bill.vendorId(), invoiceId);
        return new Transfer(
                details.payee,
                iban,
                due.amount,
                due.discount,
                details.reference,
                iban == null || obstacle != null
                        ? null
                        : QrCodes.dataUrlOf(GiroCode.textOf(details.payee, iban, due.amount, details.reference)),
                obstacle,
                iban == null || known.contains(iban) ? List.of() : known);
    }

    List<String> knownIbans(String vendorId) {
        vendors.get(vendorId);
        return knownIbans(vendorId, null);
    }

    /**
     * The accounts that the vendor's other invoices were paid to or, before any payment, the first that was entered.
     * An unpaid invoice vouches for no later account, or a second forgery would silence the warning about the first.
     */
    private List<String> knownIbans(String vendorId, @Nullable String exceptInvoiceId) {
        List<Account> accounts = sql
                .list(
                        "select id, iban from invoices where vendor_id = ? and iban is not null and amount > 0 order by created_at, rowid",
                        row -> new Account(row.text("id"), Iban.compact(row.text("iban"))),
                        vendorId)
                .stream()
                .filter(account -> Iban.isValid(account.iban))
                .toList();
        Billing billing = ledger.billing();
        List<String> paidTo = accounts.stream()
                .filter(account -> !account.invoiceId.equals(exceptInvoiceId))
                .filter(account -> billing.bill(account.invoiceId).paid().isPositive())
                .map(Account::iban)
                .distinct()
                .toList();
        return paidTo.isEmpty() ? accounts.stream().limit(1).map(Account::iban).toList() : paidTo;
    }

    /** The next planned payment, or else all that is payable. The retention follows once its day has come. */
    private static Due dueOn(LocalDate today, Bill bill) {
        Dues dues = Dues.of(bill, today);
        Terms terms = bill.terms();
        if (!dues.payableAmount().isPositive()) {
            boolean isReleased = terms.retainedUntil() != null && !today.isBefore(terms.retainedUntil());
            return new Due(isReleased ? dues.heldAmount() : Money.ZERO, Money.ZERO);
        }
        boolean isInTime = terms.cashDiscount() != null
                && !today.isAfter(terms.cashDiscount().until());
        Money discount = isInTime ? dues.discountAmount() : Money.ZERO;
        Money whole = dues.payableAmount().minus(discount);
        return bill.payments().stream()
                .filter(Payment::planned)
                .min(Comparator.comparing(Payment::date))
                .map(Payment::amount)
                .filter(part -> part.isPositive() && part.compareTo(whole) < 0)
                .map(part -> new Due(part, Money.ZERO))
                .orElse(new Due(whole, discount));
    }

    private @Nullable TransferObstacle obstacleTo(@Nullable String iban, Money amount) {
        if (!amount.isPositive()) {
            return TransferObstacle.NOTHING_DUE;
        } else if (iban == null) {
            return TransferObstacle.NO_IBAN;
        } else if (!Iban.isValid(iban)) {
            return TransferObstacle.INVALID_IBAN;
        }
        return currency.equals("EUR") && amount.compareTo(GiroCode.LARGEST) <= 0
                ? null
                : TransferObstacle.NOT_ENCODABLE;
    }
}
