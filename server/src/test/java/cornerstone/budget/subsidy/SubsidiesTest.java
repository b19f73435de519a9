package cornerstone.budget.subsidy;

import cornerstone.budget.BudgetTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class SubsidiesTest extends BudgetTest {
    private static final String PROGRAMS = "/api/subsidy-programs";
    private static final String TENTH = "reductionType: 'percentage', reductionValue: 10";
    private static final String ON_LABOR = TENTH + ", categoryIds: ['bc-labor']";

    private String savings;
    private String roof;

    @BeforeEach
    void planTheRoof() {
        savings = source("A", 50_000);
        roof = job("Roof", 5);
    }

    @Test
    void aPercentageIsPaidOnItsCategoriesUpToTheCostThatCounts() {
        line(
                roof,
                savings,
                "plannedAmount: 10000, confidence: 'professional_estimate', budgetCategoryId: 'bc-materials'");
        line(roof, savings, "plannedAmount: 1000, budgetCategoryId: 'bc-design'");
        String program = onRoof(
                "reductionType: 'percentage', reductionValue: 20, categoryIds: ['bc-materials', 'bc-materials'], maximumAmount: 10500");

        member.get("/api/work-items/" + roof + "/subsidy-payback")
                .has("{minTotalPayback: 1800, maxTotalPayback: 2200}");
        member.get(OVERVIEW).has("""
                {overview: {remainingVsMaxPlannedWithPayback: 39900, outlook: {left: {atBest: 42000, expected: 41000, atWorst: 39900}},
                  subsidySummary: {minTotalPayback: 1800, totalReductions: 2000, maxTotalPayback: 2100,
                                   oversubscribedSubsidies: [{maxPayout: 2100, minExcess: 0, maxExcess: 100}]}}}""");
        member.get(BREAKDOWN)
                .has(
                        "{breakdown: {workItems: {totals: {rawProjectedMin: 9800, rawProjectedMax: 12200, projectedMin: 8000, projectedMax: 10000}}}}");
        member.get(PROGRAMS + "/" + program)
                .has(
                        "{subsidyProgram: {applicableCategories: [{id: 'bc-materials'}], payback: {max: 2100}, excess: {max: 100}, items: [{name: 'Roof', payback: {max: 2200}}]}}");
    }

    @Test
    void aFixedAmountIsPaidOnceAnItemUpToItsCap() {
        String walls = job("Walls", 5);
        line(roof, savings, "plannedAmount: 9000");
        line(walls, savings, "plannedAmount: 9000");
        link("/api/work-items/" + walls, onRoof("reductionType: 'fixed', reductionValue: 1200, maximumAmount: 2000"));

        member.get(OVERVIEW)
                .has(
                        "{overview: {subsidySummary: {totalReductions: 2000, oversubscribedSubsidies: [{uncappedMaxPayback: 2400, minExcess: 400, maxExcess: 400}]}}}");
        member.get(BREAKDOWN + "?deselectedSources=nothing&deselectedSources=x, " + savings)
                .has("""
                {breakdown: {workItems: {areas: []}, subsidyAdjustments: [], budgetSources: [{name: 'A', projectedMax: 21600, subsidyPaybackMax: 0}, {}]}}""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            plannedAmount: 1000, includesVat: false   | percentage | 10  | notes: null                | 95.2 | 119 | 142.8 | 856.8
            plannedAmount: 1000                       | percentage | 10  | notes: null                | 80   | 100 | 120   | 720
            plannedAmount: 300, confidence: 'invoice' | fixed      | 500 | notes: null                | 300  | 300 | 300   | 0
            plannedAmount: 1000                       | fixed      | 500 | categoryIds: ['bc-labor']  | 0    | 0   | 0     | 800
            plannedAmount: 1000                       | fixed      | 500 | applicationStatus: 'rejected' | 0 | 0   | 0     | 800
            """)
    void everyReportAgreesOnThePayback(
            String line, String type, int value, String more, String min, String expected, String max, String netMin) {
        line(roof, savings, line);
        onRoof("reductionType: '%s', reductionValue: %d, %s".formatted(type, value, more));

        paysBack(min, expected, max);
        member.get("/api/work-items/" + roof + "/subsidy-payback")
                .has("{minTotalPayback: %s, maxTotalPayback: %s}", min, max);
        member.get(BREAKDOWN)
                .has(
                        "{breakdown: {workItems: {totals: {minSubsidyPayback: %s, subsidyPayback: %s, projectedMin: %s}}}}",
                        min, max, netMin);
    }

    @Test
    void aFixedAmountNeedsEligibleCostButNotOnEveryLine() {
        onRoof("reductionType: 'fixed', reductionValue: 1000");
        paysBack(0, 0, 0);
        line(roof, savings, "plannedAmount: 100");
        line(roof, savings, "plannedAmount: 5000");
        paysBack(1000, 1000, 1000);
    }

    @Test
    void theCapAlsoLimitsWhatIsExpected() {
        line(roof, savings, "plannedAmount: 10000");
        onRoof(TENTH + ", maximumAmount: 5000");
        paysBack(500, 500, 500);
    }

    @Test
    void aQuotationDecidesThePayback() {
        invoiceOn(line(roof, savings, "plannedAmount: 1000"), vendor("Roofer"), 2000, "status: 'quotation'");
        onRoof(TENTH);
        paysBack(190, 200, 210);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            plannedAmount: 16000 | plannedAmount: 4000 | reductionType: 'fixed', reductionValue: 1200 | 960 | 960 | 240 | 240
            plannedAmount: 1000, budgetCategoryId: 'bc-labor' | plannedAmount: 1000, budgetCategoryId: 'bc-materials' | reductionType: 'percentage', reductionValue: 10, categoryIds: ['bc-labor'] | 80 | 120 | 0 | 0
            plannedAmount: 1000 | plannedAmount: 1000, confidence: 'invoice' | reductionType: 'percentage', reductionValue: 10 | 80 | 120 | 100 | 100
            """)
    void aSourceGetsItsLinesShares(String onA, String onB, String program, int minA, int maxA, int minB, int maxB) {
        line(roof, savings, onA);
        line(roof, source("B", 1), onB);
        onRoof(program);
        member.get(BREAKDOWN)
                .has(
                        "{breakdown: {budgetSources: [{subsidyPaybackMin: %d, subsidyPaybackMax: %d}, {subsidyPaybackMin: %d, subsidyPaybackMax: %d}, {}]}}",
                        minA, maxA, minB, maxB);
    }

    @ParameterizedTest
    @CsvSource({
        "1600, 0, true, 12.5, 1600, 200, 1400",
        "1800.10, 240.20, true, 10, 2040.3, 204.03, 1836.27",
        "100, 0, false, 50, 119, 59.5, 59.5"
    })
    void aPurchaseShowsItsNetCost(
            String first, String second, boolean gross, String percent, String planned, String reduction, String net) {
        String sofa = purchase("{name: 'Sofa', quantity: 3}");
        String path = "/api/household-items/" + sofa;
        purchaseLine(sofa, savings, "plannedAmount: " + first + ", includesVat: " + gross);
        purchaseLine(sofa, savings, "plannedAmount: " + second);
        link(path, program(ON_LABOR));
        member.get(path).has("{householdItem: {budgetSummary: {subsidyReduction: 0}}}");

        link(path, program("reductionType: 'percentage', reductionValue: " + percent));
        member.get(path)
                .has(
                        "{householdItem: {budgetSummary: {totalPlanned: %s, totalActual: 0, subsidyReduction: %s, netCost: %s}, subsidies: [{reductionType: 'percentage', applicationStatus: 'eligible'}, {}]}}",
                        planned, reduction, net);
    }

    @Test
    void anInvoicedPurchaseIsPaidBackOnWhatItCost() {
        String sofa = purchase("{name: 'Sofa'}");
        String path = "/api/household-items/" + sofa;
        invoiceOn(purchaseLine(sofa, savings, "plannedAmount: 1000"), vendor("Shop"), 1500, "notes: null");
        String program = program(TENTH);
        link(path, program);

        paysBack(150, 150, 150);
        member.get(path + "/subsidy-payback")
                .has("{householdItemId: '%s', minTotalPayback: 150, maxTotalPayback: 150}", sofa);
        member.get(path).has("{householdItem: {budgetSummary: {totalActual: 1500}}}");
        member.post(path + "/subsidies", "{subsidyProgramId: '%s'}", program).isRefused(409, "CONFLICT");
        admin.delete(PROGRAMS + "/" + program).isRefused(409, "SUBSIDY_PROGRAM_IN_USE");
        member.delete(path + "/subsidies/" + program).is(204);
        member.delete(path + "/subsidies/" + program).is(404);
        member.delete(PROGRAMS + "/" + program).is(403);
        admin.delete(PROGRAMS + "/" + program).is(204);
    }

    @Test
    void badTermsAreRefused() {
        String program =
                PROGRAMS + "/" + program("reductionType: 'fixed', reductionValue: 5000, categoryIds: ['bc-waste']");
        member.patch(program, "{reductionType: 'percentage'}").isInvalid("/reductionValue", "above_100_percent");
        member.patch(program, "{reductionValue: 0.001}").isInvalid("/reductionValue", "not_positive");
        member.patch(program, "{applicationDeadline: 'soon'}").isInvalid("/applicationDeadline", "invalid_date");
        member.patch(program, "{categoryIds: ['none']}").isInvalid("/categoryIds", "unknown_reference");
        admin.delete("/api/budget-categories/bc-waste").isRefused(409, "CATEGORY_IN_USE");
    }

    private String program(String terms) {
        return created(PROGRAMS, "subsidyProgram.id", "{name: 'Grant', " + terms + "}");
    }

    private String onRoof(String terms) {
        String program = program(terms);
        link("/api/work-items/" + roof, program);
        return program;
    }

    private void link(String item, String program) {
        member.post(item + "/subsidies", "{subsidyProgramId: '%s'}", program).is(201);
    }

    private void paysBack(Object min, Object expected, Object max) {
        member.get(OVERVIEW)
                .has(
                        "{overview: {subsidySummary: {minTotalPayback: %s, totalReductions: %s, maxTotalPayback: %s}}}",
                        min, expected, max);
    }
}
