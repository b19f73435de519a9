package cornerstone.upkeep.history;

import cornerstone.budget.BudgetTest;
import cornerstone.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HistoryTest extends BudgetTest {
    @Test
    void tellsWhoChangedWhatButNotWhatSchedulingDerived() {
        String walls = job("Walls", 5);
        String roof = job("Roof", 5);
        follows(roof, walls);
        member.patch("/api/work-items/" + walls, "{durationDays: 7, elapsed: true}")
                .is(200);
        member.patch("/api/work-items/" + walls, "{durationDays: 7}").is(200);
        member.patch("/api/work-items/" + walls, "{areaId: '%s'}", area("Attic", null))
                .is(200);

        historyOf("work_item", walls).has("""
                {items: [{action: 'updated', changes: [{field: 'areaId', from: null, toLabel: 'Attic'}]},
                         {action: 'updated', user: {id: '%s'}, changes: [{field: 'durationDays', from: 5, to: 7}, {field: 'elapsed', from: false, to: true}]},
                         {action: 'created', user: {id: '%s'}, title: 'Walls', changes: []}]}""", memberId, adminId);
        historyOf("work_item", roof)
                .has(
                        "{items: [{changes: [{field: 'predecessorId', from: null, to: '%s', toLabel: 'Walls'}]}, {action: 'created'}]}",
                        walls);
        member.get("/api/history?entityType=user&entityId=x").is(400);
    }

    @Test
    void valuesHaveTheFormOfTheApiAndPartsShowWithTheirOwner() {
        String roof = job("Roof", 5);
        String line = line(roof, DISCRETIONARY, "plannedAmount: 100");
        member.patch(line, "{plannedAmount: 120.5, vatRate: 7.7, confidence: 'quote'}")
                .is(200);
        member.patch(line, "{plannedAmount: -1}").is(400);
        member.delete(line).is(204);
        member.post("/api/trash/" + member.get("/api/trash").text("items[0].id") + "/restore")
                .is(200);

        historyOf("work_item", roof).has("{pagination: {totalItems: 1}}");
        historyOf("work_item", roof + "&withParts=true").has("""
                {items: [{entityType: 'budget_line', action: 'restored'}, {action: 'deleted'},
                         {changes: [{field: 'plannedAmount', from: 100, to: 120.5}, {field: 'vatRate', from: 19, to: 7.7}, {field: 'confidence', from: 'own_estimate', to: 'quote'}]},
                         {entityType: 'budget_line', action: 'created'}, {entityType: 'work_item', action: 'created'}]}""");
    }

    private Answer historyOf(String type, String id) {
        return member.get("/api/history?entityType=" + type + "&entityId=" + id).is(200);
    }
}
