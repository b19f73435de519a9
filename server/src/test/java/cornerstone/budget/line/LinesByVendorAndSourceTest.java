package cornerstone.budget.line;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.budget.BudgetTest;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LinesByVendorAndSourceTest extends BudgetTest {
    @Test
    void linesMoveToAnotherSourceTogetherOrNotAtAll() {
        String loan = source("Loan", 9000);
        String savings = source("Savings", 9000);
        String work = line(job("Roof", 1), loan, "plannedAmount: 1000");
        String sofa = idOf(purchaseLine(purchase("{name: 'Sofa'}"), loan, "plannedAmount: 200"));
        invoiceOn(work, vendor("Roofer"), 900, "status: 'claimed'");
        String lines = "/api/budget-sources/" + loan + "/budget-lines";
        String move = "{workItemBudgetIds: [%s], householdItemBudgetIds: [%s], targetSourceId: '%s'}";
        String roofId = "'" + idOf(work) + "'";
        member.get(lines)
                .has(
                        "{workItemLines: [{parentName: 'Roof', hasClaimedInvoice: true}], householdItemLines: [{parentName: 'Sofa'}]}");

        member.patch(lines + "/move", move, "", "", loan).isRefused(400, "SAME_SOURCE");
        member.patch(lines + "/move", move, "", "", "gone").is(404);
        member.patch(lines + "/move", move, "", "", savings).isRefused(400, "EMPTY_SELECTION");
        member.patch(lines + "/move", move, roofId + ", '" + sofa + "'", "", savings)
                .isRefused(409, "STALE_OWNERSHIP");
        member.patch(lines + "/move", move, roofId + ", " + roofId, "", savings)
                .has("{movedWorkItemLines: 1, movedHouseholdItemLines: 0}");

        sourceAt(savings).has("{budgetSource: {usedAmount: 1000, claimedAmount: 900}}");
        sourceAt(loan).has("{budgetSource: {usedAmount: 200, claimedAmount: 0}}");
    }

    @Test
    void unlinkingAVendorDropsOnlyItsEmptyPlaceholder() {
        String roof = job("Roof", 1);
        String vendors = "/api/work-items/" + roof + "/vendors";
        String roofer = created("/api/vendors", "vendor.id", "{name: 'Roofer', tradeId: 'trade-roofing'}");
        String idle = vendor("Idle");
        String billing = vendor("Billing");
        line(roof, DISCRETIONARY, "plannedAmount: 5, vendorId: '" + roofer + "'");
        member.post(vendors, "{vendorId: '%s'}", roofer).isRefused(409, "CONFLICT");
        member.post(vendors, "{vendorId: '%s'}", idle).is(201);
        member.post(vendors, "{vendorId: '%s'}", billing).is(201);
        member.get(vendors).has("{vendors: [{trade: {name: 'Roofing'}}, {name: 'Idle'}, {name: 'Billing'}]}");
        invoiceOn(member.get(linesOf(roof)).text("budgets[2].id"), billing, 70, "status: 'paid'");

        Stream.of(roofer, idle, billing)
                .forEach(id -> member.delete(vendors + "/" + id).is(204));

        member.get(linesOf(roof))
                .has(
                        "{budgets: [{plannedAmount: 5, vendor: null}, {actualCost: 70, budgetSource: null, createdBy: null}]}");
        member.get(BREAKDOWN).has("{breakdown: {budgetSources: [{id: 'unassigned', projectedMax: 70}, {}]}}");
        sourceAt(DISCRETIONARY).has("{budgetSource: {paidAmount: 70, usedAmount: 5}}");
        member.delete(vendors + "/" + idle).is(404);
    }

    @Test
    void aVendorsLinesAreItsOwnItsItemsAndThoseThatItHasBilled() {
        String roofer = vendor("Roofer");
        String walls = job("Walls", 1);
        line(
                workItem("{title: 'Roof', assignedVendorId: '%s'}", roofer),
                DISCRETIONARY,
                "plannedAmount: 1, description: 'Tiles'");
        line(walls, DISCRETIONARY, "plannedAmount: 1, description: 'Flashing', vendorId: '" + roofer + "'");
        invoiceOn(line(walls, DISCRETIONARY, "plannedAmount: 1, description: 'Crane'"), roofer, 1, "notes: null");
        line(walls, DISCRETIONARY, "plannedAmount: 1, description: 'Bricks'");

        assertThat(member.get("/api/budget-lines?vendorId=" + roofer).texts("items.description"))
                .containsExactly("Tiles", "Flashing", "Crane");
        assertThat(member.get("/api/budget-lines?q=wall").texts("items.description"))
                .containsExactly("Flashing", "Crane", "Bricks");
    }
}
