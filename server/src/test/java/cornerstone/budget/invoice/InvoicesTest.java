package cornerstone.budget.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.budget.BudgetTest;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class InvoicesTest extends BudgetTest {
    private String tiler;
    private String invoices;

    @BeforeEach
    void hireATiler() {
        tiler = vendor("Tiler");
        invoices = "/api/vendors/" + tiler + "/invoices";
    }

    @Test
    void aLineGoesFromEstimateOverQuoteAndInstalmentsToItsFinalCost() {
        String line = line(
                job("Tiling", 5),
                DISCRETIONARY,
                "plannedAmount: 5100, includesVat: false, confidence: 'professional_estimate'");
        costs(line, "estimated", 5462.10, 6069, 6675.90, 0);
        invoiceOn(line, tiler, 6000, "status: 'quotation'");
        costs(line, "quoted", 5700, 6000, 6300, 0);
        invoiceOn(line, tiler, 2000, "kind: 'progress'");
        costs(line, "in_progress", 5700, 6000, 6300, 2000);
        invoiceOn(line, tiler, 3900, "kind: 'progress'");
        costs(line, "in_progress", 5900, 6000, 6300, 5900);
        invoiceOn(line, tiler, 600, "kind: 'final'");
        costs(line, "settled", 6500, 6500, 6500, 6500);
        invoiceOn(line, tiler, -150, "kind: 'credit'");
        costs(line, "settled", 6350, 6350, 6350, 6350);

        siblingsOf(line)
                .has(
                        "{budgets: [{plannedAmount: 5100, invoiceCount: 5, invoiceLink: {itemizedAmount: 6000, invoiceStatus: 'quotation'}}]}");
    }

    @Test
    void anInvoiceOfTheDefaultKindSettlesItsLine() {
        String line = line(job("Tiling", 5), DISCRETIONARY, "plannedAmount: 6069");
        invoiceOn(line, tiler, 2000, "status: 'pending'");
        costs(line, "settled", 2000, 2000, 2000, 2000);
    }

    @Test
    void onlyTheNewestQuotationCountsAndNeverAsACost() {
        String savings = source("Savings", 5000);
        String line = line(job("Tiling", 5), savings, "plannedAmount: 1000");
        invoiceOn(line, tiler, 3000, "status: 'quotation'");
        invoiceOn(line, tiler, 2000, "status: 'quotation'");
        member.patch(invoiceOn(line, tiler, 9000, "status: 'quotation'").editPath(), "{date: d-1}")
                .is(200);

        costs(line, "quoted", 1900, 2000, 2100, 0);
        sourceAt(savings).has("{budgetSource: {projectedMinAmount: 1900, projectedMaxAmount: 2100}}");
        member.get(OVERVIEW).has("{overview: {minPlanned: 1900, maxPlanned: 2100, actualCost: 0}}");
        member.get(BREAKDOWN)
                .has(
                        "{breakdown: {workItems: {areas: [{actualCost: 0, items: [{costDisplay: 'quoted', budgetLines: [{hasInvoice: true, isQuotation: true}]}]}]}}}");
        member.get("/api/vendors/" + tiler).has("{vendor: {quotedAmount: 2000, billedAmount: 0}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            amount: 0, date: d+0                       | /amount         | zero
            amount: 5, date: d+0, kind: 'credit'       | /amount         | credit_not_negative
            amount: 5, date: d+1, dueDate: d+0         | /dueDate        | due_before_date
            amount: 5, date: '2027-02-30'              | /date           | invalid_date
            amount: 5, date: d+0, retainedAmount: 5.01 | /retainedAmount | retention_above_amount
            amount: 5, date: d+0, split: [{budgetLineId: 'x', itemizedAmount: 5}] | /split/0/budgetLineId | unknown_reference
            """)
    void aBadInvoiceIsRefusedAtItsField(String fields, String path, String rule) {
        member.post(invoices, "{" + fields + "}").isInvalid(path, rule);
        member.get(invoices).has("{invoices: []}");
    }

    @Test
    void aChangeIsJudgedWithWhatIsStored() {
        Paper invoice = invoice(tiler, "amount: 10.005, dueDate: d+3");
        member.patch(invoice.editPath(), "{date: d+4}").isInvalid("/dueDate", "due_before_date");
        member.get(invoice.path())
                .has("{invoice: {amount: 10.01, date: d+0, status: 'pending', kind: 'final', cashDiscount: null}}");
        member.patch(new Paper(invoice.id(), vendor("Other")).editPath(), "{notes: 'x'}")
                .is(404);
    }

    @ParameterizedTest
    @CsvSource({"6400, 5399.75, 1000.25, 1000.26", "3300.60, 1100.20, 2200.40, 2200.41", "-10, -4, -6, -6.01"})
    void itemisationsMayReachTheAmountButNotPassIt(String amount, String first, String second, String tooMuch) {
        String tiling = job("Tiling", 5);
        String one = idOf(line(tiling, DISCRETIONARY, "plannedAmount: 1"));
        String other = idOf(line(tiling, DISCRETIONARY, "plannedAmount: 1"));
        String parts = invoice(tiler, "amount: %s", amount).path() + "/budget-lines";
        String part = "{workItemBudgetId: '%s', itemizedAmount: %s}";

        member.post(parts, part, one, first).is(201).has("{remainingAmount: %s}", second);
        member.post(parts, part, one, second).isRefused(409, "BUDGET_LINE_ALREADY_LINKED");
        member.post(parts, part, other, tooMuch).isRefused(400, "ITEMIZED_SUM_EXCEEDS_INVOICE");
        member.post(parts, part, other, new BigDecimal(second).negate()).isInvalid("/itemizedAmount", "wrong_sign");
        member.post(parts, "{householdItemBudgetId: '%s', itemizedAmount: %s}", other, second)
                .is(404);
        member.post(parts, part, other, second).is(201).has("{remainingAmount: 0}");
    }

    @Test
    void anInvoiceCannotShrinkBelowItsItemisationsUnlessTheyShrinkWithIt() {
        String line = line(job("Tiling", 5), DISCRETIONARY, "plannedAmount: 1");
        Paper invoice = invoiceOn(line, tiler, 800, "notes: null");
        String part = member.get(invoice.path()).text("invoice.budgetLines[0].id");

        member.patch(invoice.editPath(), "{amount: 500}").isRefused(400, "ITEMIZED_SUM_EXCEEDS_INVOICE");
        member.patch(invoice.editPath(), "{amount: -800}").isRefused(400, "ITEMIZED_SUM_EXCEEDS_INVOICE");
        member.patch(
                        invoice.editPath(),
                        "{amount: 500, split: [{budgetLineId: '%s', itemizedAmount: 450}]}",
                        idOf(line))
                .has("{invoice: {remainingAmount: 50, budgetLines: [{id: '%s', itemName: 'Tiling'}]}}", part);
        member.patch(invoice.editPath(), "{split: []}").has("{invoice: {remainingAmount: 500, budgetLines: []}}");
    }

    @Test
    void anInvoicedLineStaysUnlessItsItemGoes() {
        String sofa = purchase("{name: 'Sofa', areaId: '%s'}", area("Lounge", null));
        String line = purchaseLine(sofa, DISCRETIONARY, "plannedAmount: 900");
        Paper offer = invoiceOn(line, tiler, 950, "status: 'quotation'");
        member.get(offer.path() + "/budget-lines")
                .has("{budgetLines: [{parentItemType: 'household_item', parentItemArea: {name: 'Lounge'}}]}");

        member.delete(line).isRefused(409, "BUDGET_LINE_IN_USE");
        admin.delete("/api/vendors/" + tiler).isRefused(409, "VENDOR_IN_USE");
        admin.delete("/api/household-items/" + sofa).is(204);
        member.get(offer.path()).has("{invoice: {budgetLines: [], remainingAmount: 950}}");
        member.delete(offer.editPath()).is(403);
        admin.delete(offer.editPath()).is(204);
    }

    @Test
    void aVendorIsOwedOnlyWhatIsPending() {
        invoice(tiler, "amount: 1840.25");
        invoice(tiler, "amount: 950, status: 'paid'");
        invoice(tiler, "amount: 7200, status: 'quotation'");
        member.get("/api/vendors/" + tiler).has("{vendor: {invoiceCount: 3, outstandingBalance: 1840.25}}");

        invoice(tiler, "amount: 200, status: 'claimed'");
        member.get("/api/vendors/" + tiler)
                .has("{vendor: {outstandingBalance: 1840.25, billedAmount: 2990.25, paidAmount: 1150}}");
    }

    @Test
    void theListIsSearchedSortedAndSummed() {
        invoice(vendor("Zeta"), "amount: 100, invoiceNumber: 'Ü-1', dueDate: d+5");
        invoice(vendor("alpha"), "amount: 30, status: 'paid'");
        invoice(tiler, "amount: 500, status: 'quotation'");

        assertThat(vendorsAt("?sortBy=vendor_name&sortOrder=asc")).containsExactly("alpha", "Tiler", "Zeta");
        assertThat(vendorsAt("?q=ü")).containsExactly("Zeta");
        assertThat(vendorsAt("?q=ALPH")).containsExactly("alpha");
        assertThat(vendorsAt("?dueDateTo=2030-01-01")).containsExactly("Zeta");
        member.get("/api/invoices?dateFrom=soon").is(400);
        member.get("/api/invoices?amountMax=100&pageSize=1").has("""
                {pagination: {totalItems: 2}, totals: {amount: 130, paidAmount: 30, openAmount: 100},
                 summary: {quotation: {count: 1, totalAmount: 500}, claimed: {count: 0}}, filterMeta: {amount: {min: 30, max: 500}}}""");
    }

    private List<String> vendorsAt(String query) {
        return member.get("/api/invoices" + query).is(200).texts("invoices.vendorName");
    }

    private void costs(String line, String state, Number min, Number expected, Number max, Number actual) {
        siblingsOf(line)
                .has(
                        "{budgets: [{costState: '%s', projectedMin: %s, expectedCost: %s, projectedMax: %s, actualCost: %s}]}",
                        state, min, expected, max, actual);
    }
}
