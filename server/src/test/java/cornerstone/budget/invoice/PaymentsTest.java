package cornerstone.budget.invoice;

import cornerstone.budget.BudgetTest;
import cornerstone.testing.Answer;
import cornerstone.testing.TestClock;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class PaymentsTest extends BudgetTest {
    private String builder;
    private String loan;
    private String shell;

    @BeforeEach
    void planTheShell() {
        builder = vendor("Builder");
        loan = source("Loan", 330_000);
        shell = job("Shell", 30);
    }

    @Test
    void aRetentionStaysOwedAndADiscountLowersTheCost() {
        String line = line(shell, loan, "plannedAmount: 119000");
        pay(invoiceOn(line, builder, 59500, "kind: 'progress', retainedAmount: 2975"), "amount: 56525")
                .is(201);
        Paper last = invoiceOn(line, builder, 59500, "retainedAmount: 2975, cashDiscount: {percent: 2, until: d+10}");
        member.get(last.path())
                .has("{invoice: {dues: {payableAmount: 56525, discountAmount: 1130.5, heldAmount: 2975}}}");

        pay(last, "amount: 55394.50, discount: 1130.50")
                .has("{invoice: {status: 'pending', paidAmount: 55394.5, openAmount: 2975}}");

        siblingsOf(line).has("{budgets: [{actualCost: 117869.5, actualCostPaid: 111919.5}]}");
        member.get("/api/vendors/" + builder).has("{vendor: {outstandingBalance: 5950}}");
        member.get(OVERVIEW)
                .has(
                        "{overview: {outlook: {cost: {paid: 111919.5, owed: 5950, stillExpected: 0}, left: {expected: 212130.5}}}}");
    }

    @Test
    void oneInvoiceIsPaidFromTwoSources() {
        String savings = source("Savings", 1000);
        Paper invoice = invoiceOn(line(shell, loan, "plannedAmount: 1000"), builder, 1000, "notes: null");
        pay(invoice, "amount: 600").is(201);
        pay(invoice, "amount: 400, budgetSourceId: '%s'", savings).has("{invoice: {status: 'paid', openAmount: 0}}");

        sourceAt(loan).has("{budgetSource: {paidAmount: 600, usedAmount: 1000}}");
        sourceAt(savings).has("{budgetSource: {paidAmount: 400, usedAmount: 0, leftAmount: 600}}");
        admin.delete("/api/budget-sources/" + savings).isRefused(409, "BUDGET_SOURCE_IN_USE");
    }

    @Test
    void aHundredOverThreeLinesStaysAHundredAndLeavesNoCentOpenAtTheEnd() {
        Object[] lines = Stream.generate(() -> idOf(line(shell, loan, "plannedAmount: 100")))
                .limit(3)
                .toArray();
        Paper invoice = invoice(
                builder,
                "amount: 300, split: [{budgetLineId: '%s', itemizedAmount: 100}, {budgetLineId: '%s', itemizedAmount: 100}, {budgetLineId: '%s', itemizedAmount: 100}]",
                lines);
        String paid = "{budgets: [{actualCostPaid: %s}, {actualCostPaid: %s}, {actualCostPaid: %s}]}";

        pay(invoice, "amount: 100").is(201);
        member.get(linesOf(shell)).has(paid, 33.33, 33.33, 33.34);
        pay(invoice, "amount: 100").is(201);
        pay(invoice, "amount: 100").is(201);
        member.get(linesOf(shell)).has(paid, 100, 100, 100);
    }

    @Test
    void theStatusFollowsThePayments() {
        Paper invoice = invoice(builder, "amount: 100");
        String payment = invoice.path() + "/payments/"
                + pay(invoice, "amount: 100, planned: true")
                        .has("{invoice: {status: 'pending', paidAmount: 0}}")
                        .text("payment.id");

        member.patch(payment, "{planned: false}").has("{invoice: {status: 'paid'}}");
        member.patch(invoice.editPath(), "{status: 'pending'}").isRefused(409, "CONFLICT");
        member.patch(invoice.editPath(), "{status: 'quotation'}").isRefused(409, "CONFLICT");
        member.patch(invoice.editPath(), "{status: 'paid'}").is(200);
        member.patch(payment, "{claimedOn: d+0}").has("{invoice: {status: 'claimed'}}");
        member.patch(invoice.editPath(), "{amount: 120}").has("{invoice: {status: 'pending', openAmount: 20}}");
        member.patch(invoice.editPath(), "{amount: 100}").has("{invoice: {status: 'claimed'}}");
        member.delete(payment).is(204);
        member.get(invoice.path()).has("{invoice: {status: 'pending', openAmount: 100}}");
        pay(invoice(builder, "amount: 5, status: 'quotation'"), "amount: 5").isRefused(409, "CONFLICT");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void noMoreIsPaidThanBilledAndNoMoreComesBackThanWasPaid(int sign) {
        Paper invoice = invoice(builder, "amount: %d", 100 * sign);
        pay(invoice, "amount: %d", -sign).isRefused(400, "PAYMENT_EXCEEDS_INVOICE");
        pay(invoice, "amount: %d, discount: 2.01", 98 * sign).isRefused(400, "PAYMENT_EXCEEDS_INVOICE");
        String first = pay(invoice, "amount: %d, discount: 2", 98 * sign)
                .has("{invoice: {status: 'paid'}}")
                .text("payment.id");
        member.patch(invoice.editPath(), "{amount: %d}", 99 * sign).isRefused(400, "PAYMENT_EXCEEDS_INVOICE");

        pay(invoice, "amount: %d", -30 * sign)
                .has("{invoice: {status: 'pending', paidAmount: %d, openAmount: %d}}", 68 * sign, 30 * sign);
        member.delete(invoice.path() + "/payments/" + first).isRefused(400, "PAYMENT_EXCEEDS_INVOICE");
    }

    @Test
    void whatIsDueChangesWithTheDay() {
        Paper invoice = invoice(
                builder,
                "amount: 1000, dueDate: d+15, retainedAmount: 50, retainedUntil: d+30, cashDiscount: {percent: 2, until: d+1}");
        pay(invoice, "amount: 300, planned: true")
                .has(
                        "{invoice: {dues: {instalments: [{date: d+0, amount: 300}, {date: d+15, amount: 650}, {date: d+30, amount: 50, isRetention: true}]}}}");
        String concerns =
                "{concerns: {due: {totalAmount: %d}, overdue: {totalAmount: %d}, discount: {totalAmount: %d}, retained: {totalAmount: 50}}}";

        onDay(0).has(concerns, 300, 0, 19);
        onDay(1).has(concerns, 950, 300, 19);
        onDay(2).has(concerns, 950, 300, 0);
        member.get("/api/invoices?concern=discount").has("{invoices: []}");
        member.get("/api/invoices?concern=overdue").has("{invoices: [{id: '%s'}]}", invoice.id());
        onDay(30).has(concerns, 1000, 950, 0);
        onDay(31).has(concerns, 1000, 1000, 0);
    }

    @Test
    void whatIsOnNoLineIsChargedToTheDiscretionarySourceAndCountsInTheOutlook() {
        line(shell, loan, "plannedAmount: 4000");
        String line = line(shell, loan, "plannedAmount: 12000");
        invoice(
                builder,
                "amount: 12900, status: 'claimed', split: [{budgetLineId: '%s', itemizedAmount: 12400}]",
                idOf(line));

        sourceAt(loan).has("""
                {budgetSource: {usedAmount: 16000, availableAmount: 314000, claimedAmount: 12400, paidAmount: 12400,
                                actualAvailableAmount: 317600, projectedMinAmount: 15600, projectedAmount: 17200}}""");
        sourceAt(DISCRETIONARY).has("{budgetSource: {claimedAmount: 500, usedAmount: 0}}");

        invoice(builder, "amount: 700, status: 'paid'");
        invoiceOn(line(shell, DISCRETIONARY, "plannedAmount: 1000"), builder, 1000, "status: 'paid'");
        sourceAt(DISCRETIONARY).has("{budgetSource: {paidAmount: 2200, unclaimedAmount: 1700}}");
        member.get(OVERVIEW)
                .has(
                        "{overview: {actualCostPaid: 13400, unitemizedPaid: 1200, expectedCost: 17400, outlook: {cost: {expected: 18600}, unassigned: {expected: 1200}}}}");
    }

    @Test
    void claimingDrawsTheLoanAndEndsItsCommitmentInterestOnThatAmount() {
        member.patch("/api/budget-sources/" + loan, "{commitmentRate: 0.25, commitmentFrom: '2026-10-11'}")
                .has("{budgetSource: {commitmentInterest: {accrued: 2475, perMonth: 825}}}");
        Paper invoice = invoiceOn(line(shell, loan, "plannedAmount: 1"), builder, 130_000, "status: 'paid'");
        String payments = "/api/budget-sources/" + loan + "/payments";
        member.get(payments).has("{payments: [{id: '%s', amount: 130000, claimedOn: null}]}", invoice.id());

        member.post(payments + "/claim", "{paymentIds: ['%s', 'other'], claimedOn: d+0}", invoice.id())
                .isRefused(409, "STALE_OWNERSHIP");
        String payment = member.post(payments + "/claim", "{paymentIds: ['%s'], claimedOn: '2026-11-26'}", invoice.id())
                .is(200)
                .text("payments[0].id");

        // 45 days at 825 a month, and 45 at 500.
        sourceAt(loan)
                .has("{budgetSource: {claimedAmount: 130000, commitmentInterest: {accrued: 1987.5, perMonth: 500}}}");
        member.get(invoice.path()).has("{invoice: {status: 'claimed'}}");
        member.post(payments + "/claim", "{paymentIds: ['%s'], claimedOn: null}", payment)
                .is(200);
        member.get(invoice.path()).has("{invoice: {status: 'paid'}}");
    }

    private Answer onDay(int day) {
        clock.set(TestClock.START.plus(Duration.ofDays(day)));
        return member.get("/api/invoices");
    }
}
