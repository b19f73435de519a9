package cornerstone.budget.report;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.budget.BudgetTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ReportsTest extends BudgetTest {

    @Test
    void anEmptyBudgetIsAllZero() {
        job("Roof", 1);

        member.get(OVERVIEW).has("{overview: {availableFunds: 0, sourceCount: 1, lineCount: 0, expectedCost: 0}}");
        member.get(BREAKDOWN).has("{breakdown: {workItems: {areas: [], totals: {rawProjectedMax: 0}}}}");
    }

    @Test
    void aClosedSourceBringsNoFundsButItsLinesStillCost() {
        priceAHouse();

        member.get(OVERVIEW).has("""
                {overview: {availableFunds: 8000, sourceCount: 2, lineCount: 3,
                            minPlanned: 6914.1, expectedCost: 7759, maxPlanned: 8603.9,
                            remainingVsMinPlanned: 1085.9, remainingVsExpectedCost: 241, remainingVsMaxPlanned: -603.9}}""");
    }

    @Test
    void theBreakdownAddsUpToTheOverviewByItemAndBySource() {
        priceAHouse();

        member.get(BREAKDOWN).has("""
                {breakdown: {
                  workItems: {
                    totals: {rawProjectedMin: 6914.1, rawProjectedMax: 8603.9},
                    areas: [{areaId: null, name: 'Unassigned', children: [], items: [
                      {title: 'attic', rawProjectedMin: 500, rawProjectedMax: 500, budgetLines: [{plannedAmount: 500}]},
                      {title: 'Tiling', rawProjectedMin: 6414.1, rawProjectedMax: 8103.9,
                       budgetLines: [{plannedAmount: 5100}, {plannedAmount: 1000}]}]}]},
                  budgetSources: [{name: 'Bridge', totalAmount: 900, projectedMin: 952, projectedMax: 1428},
                                  {name: 'Discretionary Funding', projectedMax: 0},
                                  {name: 'Savings', projectedMin: 5962.1, projectedMax: 7175.9}]}}""");
    }

    @Test
    void areasAddUpWhatIsInAndBelowThem() {
        String house = area("House", null);
        area("Empty", house);
        String tiler = created("/api/vendors", "vendor.id", "{name: 'Tiler', tradeId: 'trade-tiling'}");
        String bath = workItem("{title: 'Bath', areaId: '%s', assignedVendorId: '%s'}", area("Upstairs", house), tiler);
        line(bath, DISCRETIONARY, "plannedAmount: 100, vendorId: '" + vendor("Shop") + "'");
        line(
                workItem("{title: 'Roof', areaId: '%s'}", house),
                DISCRETIONARY,
                "plannedAmount: 20, vendorId: '" + tiler + "'");
        line(job("Permit", 1), DISCRETIONARY, "plannedAmount: 5");

        member.get(BREAKDOWN).has("""
                {breakdown: {workItems: {areas: [{areaId: null, rawProjectedMax: 6},
                  {name: 'House', rawProjectedMax: 144, items: [{title: 'Roof'}], children: [{name: 'Upstairs', rawProjectedMax: 120}]}]}}}""");
        member.get("/api/budget/tree?by=trade")
                .has(
                        "{groups: [{label: {name: 'Tiling'}, figures: {expected: 120}}, {label: null, figures: {expected: 5}}]}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                OVERVIEW,
                BREAKDOWN,
                "/api/budget/tree?by=vendor",
                "/api/invoices?pageSize=100",
                "/api/subsidy-programs",
                "/api/budget-lines",
                "/api/budget-sources",
                "/api/work-items",
                "/api/work-items/%s"
            })
    void threeHundredLinesTakeAsManyStatementsAsThree(String route) {
        String path = route.formatted(priceAHouse());
        invoiceOn(member.get("/api/budget-lines").text("items[0].id"), vendor("Tiler"), 10, "notes: null");
        member.get(path).is(200);
        long few = installation.statementsOf(() -> member.get(path).is(200));
        installation.execute("""
                with recursive copies(n) as (select 1 union all select n + 1 from copies where n < 99)
                insert into budget_lines (id, work_item_id, planned_amount, includes_vat, vat_rate, confidence,
                                          budget_source_id, created_at, updated_at)
                select id || n, work_item_id, n, 1, vat_rate, confidence, budget_source_id, created_at, updated_at
                from budget_lines, copies""");
        installation.execute("""
                insert into invoices (id, vendor_id, amount, date, status, kind, retained_amount, created_at, updated_at)
                select l.id, i.vendor_id, 10, date, status, kind, 0, i.created_at, i.updated_at from invoices i, budget_lines l""");
        installation.execute(
                "insert into itemisations select id, id, id, 10, created_at, updated_at from budget_lines");
        installation.execute(
                "insert into payments select id, id, date, 5, 0, null, null, null, 0, created_at, updated_at from invoices");

        member.get(OVERVIEW).has("{overview: {lineCount: 300}}");
        assertThat(installation.statementsOf(() -> member.get(path).is(200))).isEqualTo(few);
    }

    /** Answers the id of the tiling. */
    private String priceAHouse() {
        String savings = source("Savings", 8000);
        String bridge = source("Bridge", 900);
        member.patch("/api/budget-sources/" + bridge, "{status: 'closed'}").is(200);
        String tiling = job("Tiling", 5);
        line(tiling, savings, "plannedAmount: 5100, includesVat: false, confidence: 'professional_estimate'");
        line(tiling, bridge, "plannedAmount: 1000, includesVat: false");
        line(job("attic", 1), savings, "plannedAmount: 500, confidence: 'invoice'");
        return tiling;
    }
}
