package cornerstone.upkeep.trash;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.budget.BudgetTest;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TrashTest extends BudgetTest {
    @Test
    void deletingAndRestoringGivesBackTheSameAnswers() {
        String house = area("House", null);
        String garden = area("Garden", null);
        area("Pond", area("Lawn", garden));
        String roofer = vendor("Roofer");
        String helper = vendor("Helper");
        String walls = job("Walls", 5);
        String roof = workItem("{title: 'Roof', durationDays: 3, areaId: '%s', assignedVendorId: '%s'}", house, helper);
        String item = "/api/work-items/" + roof;
        follows(roof, walls);
        String milestone = milestone("{title: 'Dry', targetDate: d+30, workItemIds: ['%s']}", roof);
        String sofa = "/api/household-items/" + purchase("{name: 'Sofa', vendorId: '%s'}", helper);
        admin.post(sofa + "/dependencies", "{predecessorType: 'milestone', predecessorId: '%s'}", milestone)
                .is(201);
        String spare = line(roof, DISCRETIONARY, "plannedAmount: 5");
        Paper invoice = invoiceOn(line(roof, DISCRETIONARY, "plannedAmount: 100"), roofer, 90, "notes: 'Öl'");
        String contacts = "/api/vendors/" + helper + "/contacts";
        List<String> records = List.of(
                added(item + "/notes", "id", "{content: 'Steep'}"),
                added(item + "/subtasks", "id", "{title: 'Ladder'}"),
                added(contacts, "contact.id", "{firstName: 'Ada'}"),
                added(invoice.path() + "/payments", "payment.id", "{date: d+0, amount: 90}"),
                invoice.path() + "/budget-lines/" + admin.get(invoice.path()).text("invoice.budgetLines[0].id"),
                added(
                        "/api/subsidy-programs",
                        "subsidyProgram.id",
                        "{name: 'Grant', reductionType: 'fixed', reductionValue: 1, categoryIds: ['bc-labor']}"),
                added("/api/baselines", "id", "{name: 'First'}"),
                added(
                        "/api/defects",
                        "defect.id",
                        "{title: 'Leak', workItemId: '" + roof + "', areaId: '" + garden + "'}"),
                added(
                        "/api/diary-entries",
                        "id",
                        "{entryType: 'issue', entryDate: d+0, body: 'Wet', metadata: {severity: 'low'}}"),
                added(
                        "/api/document-links",
                        "documentLink.id",
                        "{entityType: 'work_item', entityId: '" + roof + "', paperlessDocumentId: 7}"),
                spare,
                invoice.editPath(),
                item,
                sofa,
                "/api/milestones/" + milestone,
                "/api/vendors/" + helper,
                "/api/areas/" + garden,
                "/api/budget-sources/" + source("Loan", 9),
                "/api/trades/trade-tiling",
                "/api/budget-categories/bc-waste",
                "/api/household-item-categories/hic-decor");
        Supplier<List<String>> answers = () -> Stream.of(
                        "/api/timeline",
                        item,
                        item + "/notes",
                        contacts,
                        sofa,
                        "/api/invoices",
                        BREAKDOWN,
                        "/api/subsidy-programs",
                        "/api/baselines",
                        "/api/defects",
                        "/api/diary-entries?automatic=false",
                        "/api/document-links?entityType=work_item&entityId=" + roof,
                        "/api/areas",
                        "/api/budget-sources",
                        "/api/trades",
                        "/api/budget-categories",
                        "/api/household-item-categories")
                .map(path -> admin.get(path).response().asString())
                .toList();
        List<String> before = answers.get();

        for (String record : records) {
            admin.delete(record).is(204);
            assertThat(answers.get()).as(record).isNotEqualTo(before);
            admin.get("/api/trash").has("{items: [{entityId: '%s'}]}", idOf(record));
            restoreLast().is(200).has("{problems: []}");
            assertThat(answers.get()).as(record).isEqualTo(before);
        }
    }

    @Test
    void aLinkThatWouldCloseACircleOrHasLostItsOtherEndStaysOut() {
        String walls = job("Walls", 1);
        String roof = job("Roof", 1);
        String tiles = job("Tiles", 1);
        String crane = job("Crane", 1);
        follows(roof, walls);
        follows(tiles, roof);
        follows(roof, crane);
        admin.delete("/api/work-items/" + roof).is(204);
        String entry = lastEntry();
        follows(walls, tiles);
        admin.delete("/api/work-items/" + crane).is(204);

        assertThat(admin.post(entry + "/restore").is(200).texts("problems.code"))
                .containsExactlyInAnyOrder("cycle", "other_end_gone");

        assertThat(admin.get("/api/timeline").texts("dependencies.successorId")).hasSize(2);
    }

    @Test
    void aNameThatIsTakenIsChanged() {
        String old = area("Küche", null);
        admin.delete("/api/areas/" + old).is(204);
        area("KÜCHE", null);

        restoreLast().has("{entityId: '%s', problems: [{code: 'name_taken', name: 'Küche (2)'}]}", old);
        admin.get("/api/areas/" + old).has("{area: {name: 'Küche (2)'}}");
    }

    @Test
    void aPartNeedsItsOwnerAndRoom() {
        String roof = "/api/work-items/" + job("Roof", 1);
        admin.delete(added(roof + "/notes", "id", "{content: 'Steep'}")).is(204);
        String note = lastEntry();
        admin.delete(roof).is(204);
        admin.post(note + "/restore").is(409).has("{error: {details: {code: 'OWNER_DELETED'}}}");
        restoreLast().is(200);
        admin.post(note + "/restore").is(200);

        Paper invoice = invoice(vendor("Roofer"), "amount: 100");
        admin.delete(added(invoice.path() + "/payments", "payment.id", "{date: d+0, amount: 60}"))
                .is(204);
        pay(invoice, "amount: 50").is(201);
        restoreLast().is(409).has("{error: {details: {code: 'PLACE_TAKEN'}}}");
        admin.get(invoice.path()).has("{invoice: {paidAmount: 50}}");
    }

    @Test
    void membersSeeWhatTheyDeletedAndOnlyAdminsEmptyIt() {
        String roof = job("Roof", 1);
        member.delete(line(roof, DISCRETIONARY, "plannedAmount: 1, description: 'Nails'"))
                .is(204);
        admin.delete("/api/work-items/" + roof).is(204);

        member.get("/api/trash").has("{items: [{entityType: 'budget_line', title: 'Nails'}]}");
        member.post(lastEntry() + "/restore").is(404);
        member.delete("/api/trash").is(403);
        admin.get("/api/trash?q=roof")
                .has("{items: [{entityType: 'work_item', deletedBy: {id: '%s'}}, {belongsTo: 'Roof'}]}", adminId);
        admin.delete("/api/trash").is(204);
        admin.get("/api/trash").has("{items: []}");
        admin.get("/api/history?entityType=work_item&entityId=" + roof).has("{items: []}");
    }

    @Test
    void whatHasNoTitleIsKnownByItsAmountAndWhatItBelongedTo() {
        Paper invoice = invoiceOn(
                line(job("Roof", 1), DISCRETIONARY, "plannedAmount: 100"),
                vendor("Roofer"),
                90,
                "invoiceNumber: 'R-17'");
        admin.delete(added(invoice.path() + "/payments", "payment.id", "{date: d+0, amount: 40.5}"))
                .is(204);
        admin.delete(invoice.path() + "/budget-lines/"
                        + admin.get(invoice.path()).text("invoice.budgetLines[0].id"))
                .is(204);
        admin.delete(invoice.editPath()).is(204);

        admin.get("/api/trash?q=r-17").has("""
            {items: [
              {entityType: 'invoice', title: 'R-17', belongsTo: 'Roofer', amount: 90},
              {entityType: 'itemisation', title: null, belongsTo: 'R-17', amount: 90},
              {entityType: 'payment', title: null, belongsTo: 'R-17', amount: 40.5}]}""");
    }

    private String added(String list, String idPath, String fields) {
        return list + "/" + created(list, idPath, fields);
    }

    private String lastEntry() {
        return "/api/trash/" + admin.get("/api/trash").text("items[0].id");
    }
}
