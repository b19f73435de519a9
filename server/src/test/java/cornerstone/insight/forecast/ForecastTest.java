package cornerstone.insight.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cornerstone.budget.BudgetTest;
import cornerstone.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;

/** The expected values are closed forms: a triangle's quantile p above its mode is max − √((1 − p)(max − min)(max − mode)). */
@QuarkusTest
class ForecastTest extends BudgetTest {
    private static final String FORECAST = "/api/forecast";

    @Test
    void anEmptyProjectSaysWhatIsMissing() {
        forecast().has("""
                {finish: null, cost: {planned: 0, p95: 0}, chanceWithinFunds: 1, milestones: [], cashFlow: {months: []},
                 assumptions: {runs: 5000, gaps: ['no_work', 'no_costs', 'no_funds']}}""");
    }

    @Test
    void oneItemAndOneLineFollowTheirTriangles() {
        String walls = job("Walls", 100);
        line(walls, source("Savings", 1100), "plannedAmount: 1000, confidence: 'own_estimate'");
        milestone("{title: 'Shell', targetDate: d+100, workItemIds: ['%s']}", walls);

        Answer forecast = forecast().has("{finish: {planned: d+100, p50: d+111}, cost: {planned: 1000}}");

        assertThat(daysUntil(forecast, "finish.p80")).isCloseTo(126, within(1L));
        assertThat(daysUntil(forecast, "finish.p95")).isCloseTo(138, within(1L));
        assertThat(number(forecast, "cost.p50")).isCloseTo(1000, within(1.0));
        assertThat(number(forecast, "cost.p80")).isCloseTo(1073.5, within(4.0));
        assertThat(number(forecast, "cost.p95")).isCloseTo(1136.8, within(4.0));
        assertThat(number(forecast, "chanceWithinFunds"))
                .as("1 − 100² / (400 · 200)")
                .isCloseTo(0.875, within(0.012));
        assertThat(number(forecast, "milestones[0].chanceOnTime"))
                .as("1 − 49.5² / (60 · 50)")
                .isCloseTo(0.183, within(0.012));
    }

    /** With correlation one half, n draws all fall below their medians with the chance 1 / (n + 1). */
    @Test
    void overrunsComeTogether() {
        String even = "{title: 'Parallel', durationDays: 2000, optimisticDays: 1000, pessimisticDays: 3000}";
        milestone(
                "{title: 'All', targetDate: d+2000, workItemIds: ['%s', '%s', '%s']}",
                workItem(even), workItem(even), workItem(even));

        assertThat(number(forecast(), "milestones[0].chanceOnTime")).isCloseTo(0.25, within(0.012));
    }

    @Test
    void theSameDataGivesTheSameAnswer() {
        line(job("Walls", 10), DISCRETIONARY, "plannedAmount: 1000");
        String first = forecast().response().asString();
        vendor("Raises the revision");
        assertThat(forecast().response().asString()).isEqualTo(first);
    }

    @Test
    void whatIsDoneOrBilledIsCertainAndAGrantCountsUpToItsCap() {
        String done = workItem(
                "{title: 'Done', durationDays: 5, status: 'completed', actualStartDate: d-9, actualEndDate: d-2}");
        String roofer = vendor("Roofer");
        invoiceOn(line(done, source("Savings", 899), "plannedAmount: 500"), roofer, 900, "kind: 'final'");
        invoice(roofer, "amount: 100");
        String grant = created(
                "/api/subsidy-programs",
                "subsidyProgram.id",
                "{name: 'Grant', reductionType: 'percentage', reductionValue: 50, maximumAmount: 200}");
        admin.post("/api/work-items/" + done + "/subsidies", "{subsidyProgramId: '%s'}", grant)
                .is(201);

        forecast()
                .has(
                        "{finish: {p50: d-2, p95: d-2}, cost: {planned: 1000, p50: 1000, p95: 1000}, chanceWithinFunds: 0, drivers: {workItems: [], lines: []}}");
        source("One more", 1);
        forecast().has("{chanceWithinFunds: 1}");
    }

    @Test
    void theDriversAreOnTheCriticalPathAndHaveTheWidestRange() {
        String walls = job("Walls", 60);
        String roof = workItem("{title: 'Roof', durationDays: 10, assignedVendorId: '%s'}", vendor("Roofer"));
        follows(roof, walls);
        String fence = job("Fence", 30);
        line(fence, DISCRETIONARY, "plannedAmount: 1000, confidence: 'own_estimate'");
        line(walls, DISCRETIONARY, "plannedAmount: 3000, confidence: 'quote'");

        forecast().has("""
                {drivers: {
                  workItems: [{title: 'Walls', chanceCritical: 1, pessimisticDays: 90, nextStep: 'find_a_firm'}, {title: 'Roof', nextStep: 'confirm_duration'}],
                  lines: [{ownerName: 'Fence', atStake: 200, nextStep: 'get_a_quote'}, {ownerName: 'Walls', atStake: 150, nextStep: 'agree_a_fixed_price'}]}}""");
    }

    @Test
    void experienceCountsFromThreeRecordsAndOnlyWhenAskedFor() {
        String done =
                "{title: 'Done', durationDays: 10, status: 'completed', actualStartDate: d-20, actualEndDate: d-8}";
        workItem(done);
        workItem(done);
        workItem(
                "{title: 'Only ticked off', durationDays: 10, status: 'completed', actualStartDate: d-1, actualEndDate: d-1}");
        workItem("{title: 'To come', durationDays: 50, optimisticDays: 50, pessimisticDays: 50}");
        forecast().has("{experience: {work: {count: 2, factor: null}}}");

        workItem(done);
        forecast().has("{experience: {work: {plannedDays: 30, actualDays: 36, factor: 1.2}}, finish: {p50: d+50}}");

        member.patch(FORECAST + "/settings", "{usesExperience: true, monthlyWaitingCost: 1460}")
                .has("{dailyWaitingCost: 48}");
        forecast().has("{finish: {planned: d+50, p50: d+60}, waitingCost: {p50: 480}}");
    }

    @Test
    void moneyLeavesByDueDateAndByTheSchedule() {
        String loan = created(
                "/api/budget-sources",
                "budgetSource.id",
                "{name: 'Loan', sourceType: 'bank_loan', totalAmount: 5000, commitmentRate: 0.25, commitmentFrom: '2027-02-01'}");
        // 21 days in January and 9 in February
        String walls = line(job("Walls", 30), loan, "plannedAmount: 7000");
        invoiceOn(
                walls,
                vendor("Builder"),
                1000,
                "kind: 'progress', dueDate: d+2, retainedAmount: 50, retainedUntil: '2027-03-15'");

        forecast().has("""
                {cashFlow: {
                  months: [
                    {month: '2027-01-01', due: 950, expected: 4200, commitmentInterest: 0, bySource: [{amount: 5150, left: -150}]},
                    {month: '2027-02-01', due: 0, expected: 1800},
                    {month: '2027-03-01', total: 50}],
                  sources: [{left: 5000, stillToPay: 7000, runsDryIn: '2027-01-01'}]}}""");

        admin.patch("/api/budget-sources/" + loan, "{totalAmount: 9150}").is(200);
        forecast()
                .has(
                        "{cashFlow: {months: [{}, {commitmentInterest: 10}, {commitmentInterest: 5.5}], sources: [{runsDryIn: null, commitmentInterest: 15.5}]}}");
    }

    @Test
    void aRangeMustHoldTheDurationButADelayMayLeaveIt() {
        String item = "/api/work-items/" + workItem("{title: 'Roof', durationDays: 10, pessimisticDays: 12}");
        member.patch(item, "{optimisticDays: 11}").isInvalid("/optimisticDays", "above_duration");
        member.patch(item, "{pessimisticDays: 9}").isInvalid("/pessimisticDays", "below_duration");
        member.patch(item, "{durationDays: 20}").has("{pessimisticDays: 12}");
        forecast().has("{finish: {p95: d+20}}");
    }

    private Answer forecast() {
        return member.get(FORECAST).is(200);
    }

    private static double number(Answer answer, String path) {
        return Double.parseDouble(answer.text(path));
    }

    private static long daysUntil(Answer answer, String path) {
        return ChronoUnit.DAYS.between(LocalDate.of(2027, 1, 11), LocalDate.parse(answer.text(path)));
    }
}
