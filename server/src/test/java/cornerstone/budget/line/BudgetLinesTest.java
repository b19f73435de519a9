package cornerstone.budget.line;

import cornerstone.budget.BudgetTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class BudgetLinesTest extends BudgetTest {
    private String tiling;

    @BeforeEach
    void planTheTiling() {
        tiling = job("Tiling", 5);
    }

    @Test
    void anAmountAndASourceAreEnough() {
        line(tiling, DISCRETIONARY, "plannedAmount: 10.005");

        member.get(linesOf(tiling)).has("""
                {budgets: [{workItemId: '%s', plannedAmount: 10.01, includesVat: true, vatRate: 19, grossAmount: 10.01,
                            confidence: 'own_estimate', confidenceMargin: 0.2, description: null, budgetCategory: null,
                            budgetSource: {name: 'Discretionary Funding', sourceType: 'discretionary'},
                            createdBy: {displayName: 'Member'}}]}""", tiling);
    }

    @Test
    void savingANetLineAgainAddsNoVat() {
        String fields = "plannedAmount: 5100, includesVat: false, confidence: 'professional_estimate'";
        String line = line(tiling, DISCRETIONARY, fields);

        member.patch(line, "{%s}", fields).is(200);
        member.patch(line, "{%s}", fields)
                .has("{budget: {plannedAmount: 5100, grossAmount: 6069, projectedMin: 5462.1, projectedMax: 6675.9}}");
        member.patch(line, "{vatRate: 0}").has("{budget: {grossAmount: 5100, expectedCost: 5100}}");
    }

    @Test
    void quantityAndUnitPriceAreKeptAndChangeNothing() {
        String line = line(tiling, DISCRETIONARY, "plannedAmount: 5000, quantity: 85.125, unit: 'm²', unitPrice: 60");

        member.patch(line, "{budgetCategoryId: 'bc-materials'}")
                .has(
                        "{budget: {grossAmount: 5000, quantity: 85.125, unit: 'm²', unitPrice: 60, budgetCategory: {name: 'Materials'}}}");
        member.patch(line, "{quantity: null, budgetCategoryId: null}")
                .has("{budget: {quantity: null, budgetCategory: null}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            plannedAmount    | null             | not_null
            plannedAmount    | -0.01            | too_small
            plannedAmount    | 1000000000000.01 | too_large
            includesVat      | null             | not_null
            vatRate          | 101              | too_large
            quantity         | -1               | too_small
            confidence       | 'guess'          | invalid_choice
            budgetSourceId   | null             | not_null
            budgetSourceId   | 'unknown'        | unknown_reference
            budgetCategoryId | ''               | unknown_reference
            """)
    void aBadValueIsRefusedAtItsField(String field, String value, String rule) {
        member.patch(line(tiling, DISCRETIONARY, "plannedAmount: 1"), "{%s: %s}", field, value)
                .isInvalid("/" + field, rule);
    }

    @Test
    void aLineIsFoundOnlyThroughItsOwner() {
        String elsewhere = line(tiling, DISCRETIONARY, "plannedAmount: 1").replace(tiling, job("Roof", 1));

        member.patch(elsewhere, "{plannedAmount: 2}").isRefused(404, "NOT_FOUND");
        member.delete(elsewhere).isRefused(404, "NOT_FOUND");
        member.get(linesOf("unknown")).isRefused(404, "NOT_FOUND");
    }

    @Test
    void aWorkItemShowsItsLinesAndTakesThemAlongWhenDeleted() {
        line(tiling, DISCRETIONARY, "plannedAmount: 2");
        line(tiling, DISCRETIONARY, "plannedAmount: 1");

        member.get("/api/work-items/" + tiling).has("{budgets: [{plannedAmount: 2}, {plannedAmount: 1}]}");
        admin.delete("/api/work-items/" + tiling).is(204);
        member.get("/api/budget/overview").has("{overview: {lineCount: 0}}");
    }

    @Test
    void workItemsAreFilteredByTheirNumberOfLines() {
        job("Roof", 1);
        line(tiling, DISCRETIONARY, "plannedAmount: 2");
        line(tiling, DISCRETIONARY, "plannedAmount: 1");

        member.get("/api/work-items?budgetLinesMin=2")
                .has("{items: [{title: 'Tiling', budgetLineCount: 2}], filterMeta: {budgetLines: {min: 0, max: 2}}}");
        member.get("/api/work-items?budgetLinesMax=0").has("{items: [{title: 'Roof'}], pagination: {totalItems: 1}}");
        member.get("/api/work-items?q=til").has("{filterMeta: {budgetLines: {min: 2, max: 2}}}");
        member.get("/api/work-items?q=pool").has("{filterMeta: {budgetLines: {min: 0, max: 0}}}");
    }
}
