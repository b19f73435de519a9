package cornerstone.insight.attention;

import cornerstone.budget.BudgetTest;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each rule has one record just inside its boundary, called In, and one just outside. */
@QuarkusTest
class AttentionTest extends BudgetTest {
    private static final String ATTENTION = "/api/attention";

    @Test
    void invoicesThatAreOverdueOrNearlyDue() {
        String firm = vendor("Firm");
        pay(invoice(firm, "invoiceNumber: 'In', amount: 100, date: d-9, dueDate: d-1"), "amount: 30")
                .is(201);
        invoice(firm, "invoiceNumber: 'Today', amount: 100, dueDate: d+0");
        invoice(firm, "invoiceNumber: 'Soon', amount: 100, dueDate: d+3");
        invoice(firm, "invoiceNumber: 'Out', amount: 100, dueDate: d+4");
        invoice(firm, "invoiceNumber: 'Paid', amount: 100, date: d-9, dueDate: d-1, status: 'paid'");

        listed(
                "{kind: 'invoice_overdue', title: 'In', amount: 70, daysLeft: -1, urgency: 'overdue', vendor: {name: 'Firm'}}, {kind: 'invoice_due', title: 'Today'}, {title: 'Soon'}");
    }

    @Test
    void discountsInTheirLastWeekComeBeforeWhatIsOverdue() {
        String firm = vendor("Firm");
        invoice(firm, "invoiceNumber: 'Overdue', amount: 100, date: d-9, dueDate: d-1");
        for (int days : new int[] {-1, 0, 7, 8}) {
            invoice(
                    firm,
                    "invoiceNumber: 'In %1$d', amount: 1000, date: d-9, cashDiscount: {percent: 2, until: d%1$+d}",
                    days);
        }
        listed(
                "{kind: 'discount_lapsing', title: 'In 0', amount: 20, urgency: 'last_chance'}, {title: 'Overdue'}, {title: 'In 7', urgency: 'soon'}");
    }

    @Test
    void retentionsTwoWeeksAhead() {
        String firm = vendor("Firm");
        invoice(firm, "invoiceNumber: 'In', amount: 100, retainedAmount: 5, retainedUntil: d+14");
        invoice(firm, "invoiceNumber: 'Out', amount: 100, retainedAmount: 5, retainedUntil: d+15");
        listed("{kind: 'retention_due', title: 'In', amount: 5}");
    }

    @Test
    void grantsNotYetAppliedForAMonthAhead() {
        String grant =
                "{name: '%s', reductionType: 'fixed', reductionValue: 1, applicationDeadline: d+%d, applicationStatus: '%s'}";
        created("/api/subsidy-programs", "subsidyProgram.id", grant, "In", 30, "eligible");
        created("/api/subsidy-programs", "subsidyProgram.id", grant, "Out", 31, "eligible");
        created("/api/subsidy-programs", "subsidyProgram.id", grant, "Applied", 1, "applied");
        listed("{kind: 'grant_deadline', title: 'In'}");
    }

    @Test
    void workKeepsTheDayThatItMissedWhileItRollsForward() {
        String start = job("Start", 5);
        workItem("{title: 'End', durationDays: 2, status: 'in_progress', actualStartDate: d-2}");
        listed("");

        clock.advance(Duration.ofDays(1));
        listed("{kind: 'work_not_finished', date: d+0}, {kind: 'work_not_started', date: d+0, daysLeft: -1}");
        clock.advance(Duration.ofDays(1));
        admin.patch("/api/work-items/" + start, "{title: 'Renamed'}").is(200);
        listed("{daysLeft: -2}, {title: 'Renamed', daysLeft: -2}");

        admin.patch("/api/work-items/" + start, "{status: 'in_progress'}").is(200);
        listed("{title: 'End'}");
    }

    @Test
    void milestonesThatTheirWorkOrTodayHasPassed() {
        String work = job("Walls", 10);
        milestone("{title: 'In', targetDate: d+9, workItemIds: ['%s']}", work);
        milestone("{title: 'Out', targetDate: d+10, workItemIds: ['%s']}", work);
        milestone("{title: 'Passed', targetDate: d-1}");
        milestone("{title: 'Today', targetDate: d+0}");
        listed("{kind: 'milestone_at_risk', title: 'Passed'}, {title: 'In', expectedOn: d+10}");
    }

    @Test
    void purchasesToOrderAndRunningLate() {
        purchase("{name: 'In', orderDate: d+7}");
        purchase("{name: 'Out', orderDate: d+8}");
        purchase("{name: 'Wanted', earliestDeliveryDate: d+35}");
        purchase("{name: 'Wanted later', earliestDeliveryDate: d+36}");
        purchase("{name: 'Late', status: 'purchased', latestDeliveryDate: d-1}");
        purchase("{name: 'On its way', status: 'purchased', latestDeliveryDate: d+0}");
        listed(
                "{kind: 'purchase_late', title: 'Late'}, {kind: 'purchase_to_order', title: 'In'}, {title: 'Wanted', date: d+7}");
    }

    @Test
    void defectsPastTheirDeadline() {
        created("/api/defects", "defect.id", "{title: 'In', foundOn: d-9, deadline: d-1}");
        created("/api/defects", "defect.id", "{title: 'Out', deadline: d+0}");
        created(
                "/api/defects",
                "defect.id",
                "{title: 'Mended', foundOn: d-9, deadline: d-1, status: 'reported_fixed'}");
        listed("{kind: 'defect_overdue', title: 'In'}");
    }

    @Test
    void warrantiesInTheirLastNinetyDays() {
        for (String accepted : List.of("2022-01-10", "2022-01-11", "2022-04-11", "2022-04-12")) {
            created("/api/vendors", "vendor.id", "{name: '%1$s', acceptedOn: '%1$s'}", accepted);
        }
        listed("{kind: 'warranty_ending', daysLeft: 0}, {daysLeft: 90}");
    }

    @Test
    void sourcesOfWhichACentTooMuchIsAsked() {
        String work = job("Walls", 10);
        line(work, source("In", 100), "plannedAmount: 100.01");
        line(work, source("Out", 100), "plannedAmount: 100");
        line(work, DISCRETIONARY, "plannedAmount: 100");
        listed("{kind: 'source_overdrawn', title: 'In', amount: 0.01}");
    }

    @Test
    void aSnoozeIsOnesOwnAndEnds() {
        created("/api/defects", "defect.id", "{title: 'Leak', foundOn: d-9, deadline: d-1}");
        String key = member.get(ATTENTION).text("items[0].key");
        member.post(ATTENTION + "/snoozes", "{key: '%s', until: d+0}", key).isInvalid("/until", "not_in_future");
        member.post(ATTENTION + "/snoozes", "{key: '%s', until: d+2}", key).is(204);

        clock.advance(Duration.ofDays(1));
        member.get(ATTENTION).has("{items: [], total: 0, snoozed: [{snoozedUntil: d+2}]}");
        admin.get(ATTENTION).has("{total: 1}");
        clock.advance(Duration.ofDays(1));
        listed("{title: 'Leak'}");

        member.post(ATTENTION + "/snoozes", "{key: '%s', until: d+9}", key).is(204);
        member.delete(ATTENTION + "/snoozes/" + key).is(204);
        listed("{title: 'Leak'}");
    }

    private void listed(String items) {
        member.get(ATTENTION).is(200).has("{items: [" + items + "]}");
    }
}
