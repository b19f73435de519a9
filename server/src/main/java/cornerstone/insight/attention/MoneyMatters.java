package cornerstone.insight.attention;

import cornerstone.budget.cost.Bill;
import cornerstone.budget.cost.Dues;
import cornerstone.budget.cost.Funding;
import cornerstone.budget.cost.InvoiceStatus;
import cornerstone.budget.cost.Terms;
import cornerstone.budget.ledger.Ledger;
import cornerstone.budget.source.SourceStatus;
import cornerstone.budget.subsidy.ApplicationStatus;
import cornerstone.platform.Money;
import cornerstone.platform.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;

@ApplicationScoped
public class MoneyMatters {
    private final Sql sql;
    private final Ledger ledger;

    MoneyMatters(Sql sql, Ledger ledger) {
        this.sql = sql;
        this.ledger = ledger;
    }

    /** Every date by which something is to be paid or applied for, however far ahead. */
    public List<Matter> deadlines(LocalDate today) {
        List<Matter> all = new ArrayList<>(sql.list(
                "select id, name, application_deadline from subsidy_programs where application_status = ? and application_deadline is not null",
                row -> new Matter(
                        AttentionKind.GRANT_DEADLINE,
                        row.text("id"),
                        row.text("name"),
                        row.date("application_deadline"),
                        null,
                        null,
                        null),
                ApplicationStatus.ELIGIBLE));
        ledger.billing().bills().forEach(bill -> addDeadlines(bill, today, all));
        return all;
    }

    /** More is paid from them, or planned on them, than they hold. The built-in source counts only once it holds something. */
    List<Matter> overdrawnSources(LocalDate today) {
        Funding funding = ledger.funding();
        return sql
                .list(
                        "select id, name, total_amount from budget_sources where status = ? and (id <> ? or total_amount > 0)",
                        row -> {
                            String id = row.text("id");
                            Money asked = Money.sum(funding.drawingsOn(id), Funding.Drawing::amount)
                                    .plus(funding.plannedOn(id).range().expected())
                                    .minus(funding.plannedOn(id).paid());
                            return new Matter(
                                    AttentionKind.SOURCE_OVERDRAWN,
                                    id,
                                    row.text("name"),
                                    today,
                                    null,
                                    asked.minus(row.money("total_amount")),
                                    null);
                        },
                        SourceStatus.ACTIVE,
                        Funding.DISCRETIONARY)
                .stream()
                .filter(source -> Objects.requireNonNull(source.amount()).isPositive())
                .toList();
    }

    private static void addDeadlines(Bill bill, LocalDate today, List<Matter> all) {
        if (bill.status() != InvoiceStatus.PENDING || !bill.open().isPositive()) {
            return;
        }
        Dues dues = Dues.of(bill, today);
        Terms.CashDiscount discount = bill.terms().cashDiscount();
        if (discount != null
                && !discount.until().isBefore(today)
                && dues.discountAmount().isPositive()) {
            all.add(about(bill, AttentionKind.DISCOUNT_LAPSING, discount.until(), dues.discountAmount()));
        }
        // All that is overdue is one matter, dated by its oldest part. So are two parts that are due on one day.
        TreeMap<LocalDate, Money> payable = new TreeMap<>();
        for (Dues.Instalment part : dues.instalments()) {
            LocalDate date = part.date();
            if (date != null && part.isRetention()) {
                all.add(about(bill, AttentionKind.RETENTION_DUE, date, part.amount()));
            } else if (date != null) {
                payable.merge(
                        date.isBefore(today) && !payable.isEmpty() ? payable.firstKey() : date,
                        part.amount(),
                        Money::plus);
            }
        }
        payable.forEach((date, amount) -> all.add(about(
                bill, date.isBefore(today) ? AttentionKind.INVOICE_OVERDUE : AttentionKind.INVOICE_DUE, date, amount)));
    }

    private static Matter about(Bill bill, AttentionKind kind, LocalDate date, Money amount) {
        return new Matter(kind, bill.id(), bill.number(), date, null, amount, bill.vendorId());
    }
}
