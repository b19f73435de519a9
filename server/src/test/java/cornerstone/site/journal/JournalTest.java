package cornerstone.site.journal;

import cornerstone.budget.BudgetTest;
import cornerstone.testing.Answer;
import cornerstone.testing.TestClock;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
class JournalTest extends BudgetTest {
    @Test
    void aChangeOfStatusIsToldOnceAndOutlivesItsRecord() {
        String screed = "/api/work-items/"
                + workItem("{title: 'Screed', status: 'in_progress', areaId: '%s'}", area("Hall", null));
        member.patch(screed, "{status: 'completed'}").is(200);
        member.patch(screed, "{status: 'completed', title: 'Heated screed'}").is(200);

        String entry =
                "/api/diary-entries/" + entries("work_item_status").has("""
                {items: [{isAutomatic: true, entryDate: d+0, createdBy: null, sourceEntityType: 'work_item', sourceEntityTitle: 'Heated screed',
                          sourceEntityArea: {name: 'Hall'}, metadata: {previousValue: 'in_progress', newValue: 'completed', name: 'Screed'}}]}""").text("items[0].id");
        admin.patch(entry, "{body: 'No'}").isRefused(403, "IMMUTABLE_ENTRY");
        admin.delete(entry).isRefused(403, "IMMUTABLE_ENTRY");
        admin.delete(screed).is(204);
        member.get(entry).has("{sourceEntityType: 'work_item', sourceEntityTitle: null, sourceEntityArea: null}");
        member.post("/api/diary-entries", "{entryType: 'work_item_status', entryDate: d+0, body: 'x'}")
                .isInvalid("/entryType", "invalid_choice");
    }

    @Test
    void aLateMilestoneIsToldOnceForEachNewDate() {
        String truss = workItem("{title: 'Truss', durationDays: 10, startAfter: d+10}");
        milestone("{title: 'Topping out', targetDate: d+20, workItemIds: ['%s']}", truss);
        entries("milestone_delay").has("{items: []}");

        member.patch("/api/work-items/" + truss, "{durationDays: 14}").is(200);
        member.patch("/api/work-items/" + truss, "{durationDays: 15}").is(200);
        String walls = job("Walls", 12);
        follows(truss, walls);

        entries("milestone_delay").has("""
                {items: [{sourceEntityId: '1', sourceEntityTitle: 'Topping out', metadata: {delayDays: 7, targetDate: d+20, projectedDate: d+27}},
                         {metadata: {delayDays: 5}}, {metadata: {delayDays: 4}}]}""");
    }

    @Test
    void movingOtherWorkIsToldButANewDayIsNot() {
        String walls = job("Walls", 5);
        String roof = job("Roof", 5);
        follows(roof, walls);
        follows(job("Tiles", 5), roof);
        member.patch("/api/work-items/" + walls, "{durationDays: 7}").is(200);
        clock.set(TestClock.START.plus(Duration.ofDays(3)));

        entries("auto_reschedule")
                .has(
                        "{items: [{sourceEntityType: null, metadata: {itemCount: 2, itemNames: 'Roof, Tiles', causeName: 'Walls', previousFinish: d+15, finish: d+17}}]}");
    }

    @Test
    void invoicesPaymentsAndGrantsAreTold() {
        Paper invoice = invoice(vendor("Roofer"), "amount: 100, invoiceNumber: 'R-1'");
        pay(invoice, "amount: 40").is(201);
        String payment = pay(invoice, "amount: 60").text("payment.id");
        pay(invoice, "amount: 1").is(400);
        member.delete(invoice.path() + "/payments/" + payment).is(204);
        String grant = created(
                "/api/subsidy-programs",
                "subsidyProgram.id",
                "{name: 'Grant', reductionType: 'fixed', reductionValue: 1, applicationStatus: 'applied'}");
        member.patch("/api/subsidy-programs/" + grant, "{applicationStatus: 'approved'}")
                .is(200);

        entries("").has("""
                {items: [{entryType: 'subsidy_status', sourceEntityTitle: 'Grant', metadata: {previousValue: 'applied', newValue: 'approved'}},
                         {entryType: 'invoice_status', metadata: {previousValue: 'paid', newValue: 'pending'}},
                         {entryType: 'invoice_status', metadata: {previousValue: 'pending', newValue: 'paid'}},
                         {entryType: 'invoice_created', sourceEntityTitle: 'R-1', metadata: {vendorName: 'Roofer', amount: 100}}]}""");
    }

    @Test
    void aCategoryIsToldEachTimeThatItGoesOverItsPlan() {
        String roofer = vendor("Roofer");
        String line = line(
                job("Roof", 1), DISCRETIONARY, "plannedAmount: 100, includesVat: false, budgetCategoryId: 'bc-labor'");
        invoiceOn(line, roofer, 119, "notes: null");
        invoiceOn(line, roofer, 500, "status: 'quotation'");
        entries("budget_breach").has("{items: []}");

        invoiceOn(line, roofer, 0.01, "notes: null");
        invoiceOn(line, roofer, 10, "notes: null");
        member.patch(line, "{plannedAmount: 200}").is(200);
        member.patch(line, "{plannedAmount: 50}").is(200);

        entries("budget_breach")
                .has(
                        "{items: [{sourceEntityTitle: 'Labor', metadata: {actualAmount: 129.01, plannedAmount: 59.5}}, {metadata: {actualAmount: 119.01}}]}");
    }

    @Test
    void aDiaryThatCannotBeWrittenFailsNoChange() {
        String roof = "/api/work-items/" + job("Roof", 1);
        installation.execute(
                "create trigger broken before insert on diary_entries begin select raise(abort, 'provoked by a test'); end");

        member.patch(roof, "{status: 'completed'}").is(200);

        member.get(roof).has("{status: 'completed'}");
        entries("").has("{items: []}");
    }

    private Answer entries(String type) {
        return member.get("/api/diary-entries?type=" + type).is(200);
    }
}
