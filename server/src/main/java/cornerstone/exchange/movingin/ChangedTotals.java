package cornerstone.exchange.movingin;

import cornerstone.budget.cost.Funding;
import cornerstone.platform.Money;

/** Notes each of our money rules that gives this house another figure than it had, with the amount at stake. */
record ChangedTotals(Move move) {
    private static final String ITEMISED =
            "(select coalesce(sum(amount), 0) from itemisations where invoice_id = i.id)";

    void run() {
        note(Remark.NET_LINES, "planned_amount", "budget_lines where not includes_vat");
        note(Remark.QUOTATIONS, "amount", "invoices where status = 'QUOTATION'");
        note(Remark.UNITEMISED, "amount - " + ITEMISED, "invoices i where status <> 'QUOTATION'");
        note(Remark.OWN_FUNDS, "p.amount", """
                itemisations p join invoices i on i.id = invoice_id join budget_lines l on l.id = budget_line_id
                where status in ('PAID', 'CLAIMED') and budget_source_id = '%s'""".formatted(Funding.DISCRETIONARY));
        note(Remark.CLAIMED, "amount", "invoices where status = 'CLAIMED'");
        note(Remark.REFUNDS, "-amount", "invoices where kind = 'CREDIT'");
        if (move.sql().exists("select 1 from subsidy_links")) {
            move.note(Finding.of(Remark.SUBSIDIES, Subject.named("")));
        }
    }

    private void note(Remark remark, String amount, String from) {
        move.sql()
                .first("select sum(" + amount + ") as total from " + from, row -> row.money("total"))
                .filter(Money::isPositive)
                .ifPresent(
                        total -> move.note(Finding.of(remark, Subject.named("")).worth(total)));
    }
}
