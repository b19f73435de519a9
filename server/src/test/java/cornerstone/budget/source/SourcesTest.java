package cornerstone.budget.source;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.budget.BudgetTest;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SourcesTest extends BudgetTest {
    private static final String SOURCES = "/api/budget-sources";
    private static final String BUILT_IN = SOURCES + "/" + DISCRETIONARY;

    @Test
    void aSourceShowsWhatItsLinesTake() {
        String loan = source("Loan", 330_000);
        String roof = job("Roof", 5);
        line(roof, loan, "plannedAmount: 4000");
        line(roof, loan, "plannedAmount: 1000, includesVat: false, confidence: 'invoice'");
        line(roof, DISCRETIONARY, "plannedAmount: 77");

        member.get(SOURCES + "/" + loan).has("""
                {budgetSource: {status: 'active', isDiscretionary: false, createdBy: {displayName: 'Member'},
                                usedAmount: 5190, availableAmount: 324810,
                                projectedMinAmount: 4390, projectedMaxAmount: 5990, projectedAmount: 5990}}""");
        member.get(BUILT_IN).has("{budgetSource: {usedAmount: 77, availableAmount: -77}}");
    }

    @Test
    void theyAreListedByNameWithTheDiscretionaryOneLast() {
        Stream.of("Zeta", "Öko", "alpha").forEach(name -> source(name, 1));

        assertThat(member.get(SOURCES).texts("budgetSources.name"))
                .containsExactly("alpha", "Öko", "Zeta", "Discretionary Funding");
    }

    @Test
    void theDiscretionaryOneCanBeEditedButStays() {
        member.patch(BUILT_IN, "{totalAmount: 500, notes: 'Gifts'}")
                .has("{budgetSource: {totalAmount: 500, notes: 'Gifts'}}");
        member.patch(BUILT_IN, "{totalAmount: 0}")
                .has(
                        "{budgetSource: {totalAmount: 0, sourceType: 'discretionary', isDiscretionary: true, createdBy: null}}");
        member.patch(BUILT_IN, "{sourceType: 'savings'}").isInvalid("/sourceType", "invalid_choice");
        admin.delete(BUILT_IN).isRefused(409, "DISCRETIONARY_SOURCE");
    }

    @Test
    void aRefusedChangeLeavesNoTrace() {
        String loan = SOURCES + "/" + source("Loan", 100);

        member.patch(loan, "{sourceType: 'other', totalAmount: 0.004}").isInvalid("/totalAmount", "not_positive");
        member.patch(loan, "{sourceType: 'discretionary'}").isInvalid("/sourceType", "invalid_choice");
        member.patch(loan, "{interestRate: 100.01}").isInvalid("/interestRate", "too_large");
        member.get(loan).has("{budgetSource: {sourceType: 'savings', totalAmount: 100, interestRate: null}}");
    }

    @Test
    void onlyAnAdminDeletesOneAndOnlyWithoutLines() {
        String loan = source("Loan", 100);
        String line = line(job("Roof", 1), loan, "plannedAmount: 0");

        member.delete(SOURCES + "/" + loan).isRefused(403, "FORBIDDEN");
        admin.delete(SOURCES + "/" + loan).isRefused(409, "BUDGET_SOURCE_IN_USE");
        member.delete(line).is(204);
        admin.delete(SOURCES + "/" + loan).is(204);
    }
}
