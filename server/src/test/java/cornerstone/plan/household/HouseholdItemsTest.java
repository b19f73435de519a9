package cornerstone.plan.household;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class HouseholdItemsTest extends ApiTest {
    private static final String ITEMS = "/api/household-items";

    @Test
    void aDeliveryFollowsTheWorkThatItWaitsFor() {
        String units = job("Units", 14);
        String oven = ITEMS + "/" + purchase("{name: 'Oven', earliestDeliveryDate: d+17, latestDeliveryDate: d+18}");
        member.post(oven + "/dependencies", "{predecessorType: 'work_item', predecessorId: '%s'}", units)
                .is(201)
                .has("{dependency: {predecessor: {title: 'Units', status: 'not_started', endDate: d+14}}}");
        admin.get(oven).has("{householdItem: {targetDeliveryDate: d+17, isLate: false}}");
        admin.patch("/api/work-items/" + units, "{durationDays: 19}").is(200);
        admin.get("/api/work-items/" + units + "/dependent-household-items")
                .has("{householdItems: [{targetDeliveryDate: d+19, isLate: true}]}");
        admin.patch(oven, "{status: 'arrived'}")
                .has("{householdItem: {actualDeliveryDate: d+0, targetDeliveryDate: d+0, isLate: false}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            earliestDeliveryDate: d+10                         | d+10 | false
            earliestDeliveryDate: d-1                          | d+0  | true
            earliestDeliveryDate: d-1, latestDeliveryDate: d+0 | d+0  | false
            latestDeliveryDate: d-1                            | null | true
            actualDeliveryDate: d-4, latestDeliveryDate: d-9   | null | false
            """)
    void theTargetAndLatenessFollowFromTheWindow(String fields, String target, boolean late) {
        member.post(ITEMS, "{name: 'Oven', %s}", fields)
                .is(201)
                .has("{householdItem: {targetDeliveryDate: %s, isLate: %s}}", target, late);
    }

    @Test
    void aMilestoneCountsByItsCompletionElseItsWorkElseItsTarget() {
        String oven = ITEMS + "/" + purchase("{name: 'Oven'}");
        milestone("{title: 'Power', targetDate: d+30}");
        String power = "{predecessorType: 'milestone', predecessorId: '%s'}";
        admin.post(oven + "/dependencies", power, "1abc").is(404);
        admin.post(oven + "/dependencies", power, "1")
                .is(201)
                .has("{dependency: {predecessorId: '1', predecessor: {status: null, endDate: d+30}}}");
        admin.post(oven + "/dependencies", power, "1").is(409);
        admin.get(oven).has("{householdItem: {targetDeliveryDate: d+30}}");
        admin.post("/api/milestones/1/work-items", "{workItemId: '%s'}", job("Wiring", 12))
                .is(201);
        admin.get(oven).has("{householdItem: {targetDeliveryDate: d+12}}");
        admin.patch("/api/milestones/1", "{completedAt: d+3}").is(200);
        admin.get("/api/milestones/1/dependent-household-items").has("{householdItems: [{targetDeliveryDate: d+3}]}");
        admin.delete("/api/milestones/1").is(204);
        admin.get(oven).has("{householdItem: {targetDeliveryDate: null, dependencies: []}}");
        admin.get("/api/milestones/1/dependent-household-items").is(404);
        admin.get("/api/work-items/nothing/dependent-household-items").is(404);
    }

    @Test
    void theTimelineSpansDeliveriesToo() {
        workItem("{title: 'Units', startDate: d+10, durationDays: 2}");
        purchase("{name: 'Oven', latestDeliveryDate: d+3}");
        purchase("{name: 'Undated'}");
        admin.get("/api/timeline").has("{dateRange: {earliest: d+3, latest: d+12}, householdItems: [{name: 'Oven'}]}");
    }

    @Test
    void boundsNarrowTheListButNotItsRanges() {
        purchase("{name: 'mat', earliestDeliveryDate: d+9}");
        purchase("{name: 'Lamp'}");
        String oven = purchase("{name: 'Oven', quantity: 2, earliestDeliveryDate: d+4}");
        admin.post(
                        ITEMS + "/" + oven + "/budgets",
                        "{plannedAmount: 1050, includesVat: false, budgetSourceId: 'discretionary-system', budgetCategoryId: 'ignored'}")
                .is(201)
                .has("{budget: {householdItemId: '%s', budgetCategory: {id: 'bc-household-items'}}}", oven);
        admin.get(ITEMS + "?plannedCostMax=1000&sortBy=name&sortOrder=asc")
                .has(
                        "{items: [{name: 'Lamp'}, {name: 'mat'}], filterMeta: {plannedCost: {min: 0, max: 1249.5}, budgetLines: {min: 0, max: 1}}}");
        assertThat(admin.get(ITEMS + "?sortBy=target_delivery_date").texts("items.name"))
                .containsExactly("mat", "Oven", "Lamp");
    }

    @Test
    void aCategoryInUseAndTheDefaultOneStay() {
        admin.post(ITEMS, "{name: 'Sofa', category: 'nonsense'}").isInvalid("/category", "unknown_reference");
        admin.post(ITEMS, "{name: 'Sofa', earliestDeliveryDate: d+9, latestDeliveryDate: d+8}")
                .isInvalid("/latestDeliveryDate", "delivery_window_reversed");
        admin.delete("/api/household-item-categories/hic-other").isRefused(409, "CATEGORY_IN_USE");
        String sofa = purchase("{name: 'Sofa', category: 'hic-furniture'}");
        admin.delete("/api/household-item-categories/hic-furniture").isRefused(409, "CATEGORY_IN_USE");
        member.delete(ITEMS + "/" + sofa).is(403);
        admin.delete(ITEMS + "/" + sofa).is(204);
        admin.delete("/api/household-item-categories/hic-furniture").is(204);
    }
}
