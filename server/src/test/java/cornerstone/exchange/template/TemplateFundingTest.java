package cornerstone.exchange.template;

import cornerstone.budget.BudgetTest;
import cornerstone.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A bathroom for 10,000 has lines of 200, 700, 1,400, 600, 600, 300, 300, 1,300, 200, 700 and 800, then its purchases. */
@QuarkusTest
class TemplateFundingTest extends BudgetTest {
    private final Map<String, String> sources = new HashMap<>();

    /** Own money takes the first four lines, 2,900. No later line fits into the 100 that are left. */
    @ParameterizedTest
    @ValueSource(strings = {"plan own loan", "plan loan own", "own plan loan", "loan plan own", "loan own plan"})
    void ownMoneyIsUsedBeforeTheLoanInAnyOrderOfSteps(String steps) {
        take(steps);

        assertExpected("own", 2900);
        assertExpected("loan", 7100);
        sourceAt(DISCRETIONARY).has("{budgetSource: {expectedAmount: 0}}");
    }

    @Test
    void theLastSourceShowsWhatIsMissingUntilThereIsMore() {
        take("plan own");
        assertExpected("own", 10_000);

        take("loan");
        member.patch(pathOf("own"), "{totalAmount: 900}").is(200);
        assertExpected("own", 900);
        assertExpected("loan", 9100);
    }

    @Test
    void aLineStaysOnceItWasMovedOrInvoiced() {
        take("loan plan");
        Answer onLoan = member.get(pathOf("loan") + "/budget-lines");
        List<String> names = onLoan.texts("workItemLines.description");
        List<String> ids = onLoan.texts("workItemLines.id");
        member.patch(
                        pathOf("loan") + "/budget-lines/move",
                        "{workItemBudgetIds: ['%s'], householdItemBudgetIds: [], targetSourceId: '%s'}",
                        ids.get(names.indexOf("Painting")),
                        DISCRETIONARY)
                .is(200);
        String plumber = created("/api/vendors", "vendor.id", "{name: 'Plumber'}");
        invoiceOn(ids.get(names.indexOf("Water and drains")), plumber, 1400, "status: 'pending'");

        sources.put("own", source("Savings", 50_000));

        sourceAt(DISCRETIONARY).has("{budgetSource: {expectedAmount: 200}}");
        assertExpected("loan", 1400);
        assertExpected("own", 8400);
    }

    /** Beside a line of 2,100, own money has room for 200 and 700. */
    @Test
    void otherLinesKeepTheirRoom() {
        take("own loan");
        line(job("Garden", 2), idOfSource("own"), "plannedAmount: 2100, description: 'Hedge'");
        take("plan");

        assertExpected("own", 3000);
        assertExpected("loan", 9100);
    }

    @Test
    void aNamedSourceKeepsAllLines() {
        take("loan");
        member.post("/api/templates/bathroom/apply", "{totalAmount: 10000, budgetSourceId: '%s'}", idOfSource("loan"))
                .is(201);
        take("own");

        assertExpected("loan", 10_000);
    }

    private void take(String steps) {
        for (String step : steps.split(" ", -1)) {
            switch (step) {
                case "own" -> sources.put(step, source("Savings", 3000));
                case "loan" ->
                    sources.put(
                            step,
                            created(
                                    "/api/budget-sources",
                                    "budgetSource.id",
                                    "{name: 'Bank', sourceType: 'bank_loan', totalAmount: 8000}"));
                default ->
                    member.post("/api/templates/bathroom/apply", "{totalAmount: 10000}")
                            .is(201);
            }
        }
    }

    private void assertExpected(String source, int amount) {
        sourceAt(idOfSource(source)).has("{budgetSource: {expectedAmount: %d}}", amount);
    }

    private String pathOf(String source) {
        return "/api/budget-sources/" + idOfSource(source);
    }

    private String idOfSource(String source) {
        return Objects.requireNonNull(sources.get(source));
    }
}
