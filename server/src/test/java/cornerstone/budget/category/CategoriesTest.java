package cornerstone.budget.category;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.budget.BudgetTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CategoriesTest extends BudgetTest {
    private static final String CATEGORIES = "/api/budget-categories";

    @Test
    void aFreshInstallationHasTheUsualOnes() {
        assertThat(member.get(CATEGORIES).texts("categories.id"))
                .containsExactly(
                        "bc-materials",
                        "bc-labor",
                        "bc-permits",
                        "bc-design",
                        "bc-other",
                        "bc-household-items",
                        "bc-waste");
        member.get(CATEGORIES + "/bc-household-items").has("""
                {budgetCategory: {name: 'Household Items', color: '#8B5CF6', sortOrder: 10,
                                  translationKey: 'budgetCategories.householdItems'}}""");
    }

    @Test
    void aNewOneStandsAfterThoseOfTheSameOrder() {
        member.post(CATEGORIES, "{name: ' Garden ', color: '#aaBB00'}")
                .is(201)
                .has("{budgetCategory: {name: 'Garden', color: '#aaBB00', sortOrder: 0, translationKey: null}}");

        assertThat(member.get(CATEGORIES).texts("categories.name")).startsWith("Materials", "Garden", "Labor");
    }

    @Test
    void namesAreUniqueWhateverTheirCase() {
        String ovens = member.post(CATEGORIES, "{name: 'Öfen'}").text("budgetCategory.id");

        member.post(CATEGORIES, "{name: 'öfen'}").isRefused(409, "CONFLICT");
        member.patch(CATEGORIES + "/" + ovens, "{name: 'LABOR'}").isRefused(409, "CONFLICT");
        member.patch(CATEGORIES + "/" + ovens, "{name: 'ÖFEN'}").is(200);
    }

    @Test
    void aBuiltInOneIsTranslatedUntilItIsRenamed() {
        member.patch(CATEGORIES + "/bc-labor", "{name: 'Labor', color: null}")
                .has("{budgetCategory: {translationKey: 'budgetCategories.labor', color: null}}");
        member.patch(CATEGORIES + "/bc-labor", "{name: 'Wages'}").has("{budgetCategory: {translationKey: null}}");
    }

    @Test
    void badValuesAreRefused() {
        member.post(CATEGORIES, "{name: ' '}").isInvalid("/name", "blank");
        member.post(CATEGORIES, "{name: 'A', color: 'red'}").isInvalid("/color", "invalid_format");
        member.post(CATEGORIES, "{name: 'A', sortOrder: -1}").isInvalid("/sortOrder", "too_small");
    }

    @Test
    void onlyAnAdminDeletesOneAndOnlyWhenUnused() {
        line(job("Roof", 1), DISCRETIONARY, "plannedAmount: 1, budgetCategoryId: 'bc-labor'");

        member.delete(CATEGORIES + "/bc-waste").isRefused(403, "FORBIDDEN");
        admin.delete(CATEGORIES + "/bc-labor").isRefused(409, "CATEGORY_IN_USE");
        admin.delete(CATEGORIES + "/bc-household-items").isRefused(409, "CATEGORY_IN_USE");
        admin.delete(CATEGORIES + "/bc-waste").is(204);
        admin.get(CATEGORIES + "/bc-waste").isRefused(404, "NOT_FOUND");
    }
}
