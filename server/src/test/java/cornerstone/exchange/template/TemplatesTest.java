package cornerstone.exchange.template;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.budget.BudgetTest;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class TemplatesTest extends BudgetTest {
    @ParameterizedTest
    @ValueSource(strings = {"new-build", "renovation", "bathroom"})
    void eachSharesOutTheWholeTotalAndLinksAllItsWork(String id) {
        Template template = Template.named(id);
        assertThat(Stream.concat(
                                template.work().values().stream().map(Template.Work::share),
                                template.purchases().stream().map(Template.Purchase::share))
                        .filter(Objects::nonNull)
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .isEqualByComparingTo("100");
        assertThat(template.work().keySet().stream()
                        .filter(key -> template.work().values().stream()
                                .noneMatch(work -> work.after().contains(key))))
                .as("work that nothing waits for")
                .containsExactly("acceptance");

        member.post("/api/templates/" + id + "/apply", "{totalAmount: 333333.33, costGroups: true, locale: 'de'}")
                .is(201);

        member.get(OVERVIEW).has("{overview: {expectedCost: 333333.33}}");
        member.get("/api/diary-entries").has("{items: []}");
    }

    /** 10 + 15 + 3 + 3 + 3 + 1 working days from Monday 1 March end on 16 April; then a week of drying, 10 days of work, a weekend's curing and the acceptance. */
    @Test
    void aBathroomIsDatedOnWorkingDaysAndDriesEveryDay() {
        admin.patch("/api/settings", "{calendar: {workingDays: [1, 2, 3, 4, 5], closures: []}}")
                .is(200);

        member.post("/api/templates/bathroom/apply", "{startOn: '2027-03-01'}")
                .has("{workItemCount: 14, budgetLineCount: 0, finish: '2027-05-10'}");

        assertThat(member.get("/api/milestones").texts("milestones.targetDate")).endsWith("2027-05-17");
    }

    @Test
    void aRefusalAddsNothing() {
        member.post("/api/templates/castle/apply", "{}").is(404);
        member.post("/api/templates/bathroom/apply", "{totalAmount: 1, budgetSourceId: 'none'}")
                .isInvalid("/budgetSourceId", "unknown_reference");
        member.get("/api/work-items").has("{items: []}");
    }

    @Test
    void theCostGroupsAreAddedOnceWhateverTheLanguage() {
        member.post("/api/templates/cost-groups", "{locale: 'de'}").is(204);
        member.post("/api/templates/cost-groups", "{locale: 'en'}").is(204);

        assertThat(member.get("/api/budget-categories").texts("categories.name"))
                .hasSize(7 + 19)
                .contains("360 Dächer");
    }
}
