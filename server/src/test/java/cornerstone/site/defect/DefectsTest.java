package cornerstone.site.defect;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.ApiTest;
import cornerstone.testing.TestPictures;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DefectsTest extends ApiTest {
    private static final String DEFECTS = "/api/defects";

    @Test
    void aTitleIsEnoughAndNoNumberIsGivenTwice() {
        member.post(DEFECTS, "{title: 'Crack'}")
                .is(201)
                .has(
                        "{defect: {number: 1, status: 'open', severity: 'medium', foundOn: d+0, notifiedOn: null, photoCount: 0}}");
        String second = defect("title: 'Dent'");
        member.delete(second).is(403);
        admin.delete(second).is(204);

        member.post(DEFECTS, "{title: 'Stain'}").has("{defect: {number: 3}}");
    }

    @Test
    void theStatusNotesTheDaysAndARejectedRepairIsStillOwed() {
        String crack = defect("title: 'Crack', foundOn: d-9, deadline: d-1");

        member.patch(crack, "{status: 'notified'}").has("{defect: {notifiedOn: d+0, isOverdue: true}}");
        member.patch(crack, "{status: 'reported_fixed', notifiedOn: d-8}")
                .has("{defect: {closedOn: null, isOverdue: false}}");
        member.patch(crack, "{status: 'accepted'}").has("{defect: {closedOn: d+0}}");
        assertThat(titlesAt("?open=true")).isEmpty();
        member.patch(crack, "{status: 'rejected'}").has("{defect: {closedOn: null, isOverdue: true}}");
        assertThat(titlesAt("?open=true")).containsExactly("Crack");
        member.patch(crack, "{status: 'notified', deadline: d+0}").has("{defect: {notifiedOn: d-8, isOverdue: false}}");
    }

    @Test
    void daysAndReferencesAreChecked() {
        String crack = defect("title: 'Crack', deadline: d+5");

        member.patch(crack, "{deadline: d-1}").isInvalid("/deadline", "before_found");
        member.patch(crack, "{foundOn: d+6}").isInvalid("/foundOn", "found_too_late");
        member.patch(crack, "{closedOn: d+1}").isInvalid("/closedOn", "not_closed");
        member.patch(crack, "{workItemId: 'gone'}").isInvalid("/workItemId", "unknown_reference");
    }

    @Test
    void aListIsNarrowedByRoomVendorAndText() {
        String floor = area("Ground floor", null);
        String roofer = vendor("Roofer");
        defect("title: 'Ölfleck', areaId: '%s'", area("Kitchen", floor));
        defect("title: 'Leak', vendorId: '%s'", roofer);

        assertThat(titlesAt("?areaId=" + floor)).containsExactly("Ölfleck");
        assertThat(titlesAt("?vendorId=" + roofer)).containsExactly("Leak");
        assertThat(titlesAt("?q=öl")).containsExactly("Ölfleck");
    }

    @Test
    void aDefectOutlivesItsWorkItemAndHoldsOnToItsVendor() {
        String roofer = vendor("Roofer");
        String roofing = job("Roofing", 3);
        String leak = defect("title: 'Leak', vendorId: '%s', workItemId: '%s'", roofer, roofing);
        member.get(leak).has("{defect: {workItem: {title: 'Roofing'}}}");

        admin.delete("/api/work-items/" + roofing).is(204);
        admin.delete("/api/vendors/" + roofer).isRefused(409, "VENDOR_IN_USE");
        member.get(leak).has("{defect: {workItem: null, vendor: {name: 'Roofer'}}}");
    }

    @Test
    void anIssueBecomesADefectOnce() {
        String entry = created(
                "/api/diary-entries",
                "id",
                "{entryType: 'issue', entryDate: d-2, body: 'Wet wall', metadata: {severity: 'high'}}");
        String note = created("/api/diary-entries", "id", "{entryType: 'general_note', entryDate: d-2, body: 'Soup'}");

        member.request()
                .multiPart("file", "wall.jpg", TestPictures.jpeg(40, 30), "image/jpeg")
                .multiPart("entityType", "diary_entry")
                .multiPart("entityId", entry)
                .post("/api/photos");

        String id = member.post("/api/diary-entries/" + entry + "/defect")
                .has(
                        "{defect: {title: 'Wet wall', description: null, severity: 'high', foundOn: d-2, diaryEntryId: '%s'}}",
                        entry)
                .text("defect.id");
        member.post("/api/diary-entries/" + entry + "/defect").has("{defect: {id: '%s', photoCount: 1}}", id);
        member.get("/api/diary-entries/" + entry).has("{defectId: '%s'}", id);
        member.get("/api/photos/gallery").has("{photos: [{entityId: '%s'}], pagination: {totalItems: 1}}", id);
        member.patch(DEFECTS + "/" + id, "{title: 'Leak'}").is(200);
        member.get("/api/photos/gallery?q=wet").has("{photos: [{entityId: '%s'}]}", entry);
        member.post("/api/diary-entries/" + note + "/defect").isInvalid("/", "not_an_issue");
    }

    @Test
    void severalAreMarkedNotifiedTogetherOrNotAtAll() {
        String open = created(DEFECTS, "defect.id", "{title: 'Crack'}");
        String done = created(DEFECTS, "defect.id", "{title: 'Dent', status: 'accepted'}");

        member.post(DEFECTS + "/mark-notified", "{defectIds: ['%s', 'gone'], deadline: d+14}", open)
                .isInvalid("/defectIds", "unknown_reference");
        member.get(DEFECTS + "/" + open).has("{defect: {status: 'open'}}");
        member.post(DEFECTS + "/mark-notified", "{defectIds: ['%s', '%s'], deadline: d+14}", open, done)
                .has(
                        "{defects: [{status: 'notified', notifiedOn: d+0, deadline: d+14}, {status: 'accepted', deadline: null}]}");
    }

    @Test
    void theWarrantyRunsFromAcceptance() {
        String roofer = "/api/vendors/" + vendor("Roofer");

        member.patch(roofer, "{acceptedOn: '2028-02-29'}")
                .has("{vendor: {warrantyMonths: 60, warrantyEndsOn: '2033-02-28'}}");
        member.patch(roofer, "{warrantyMonths: 48}").has("{vendor: {warrantyEndsOn: '2032-02-29'}}");
        member.patch(roofer, "{acceptedOn: null}").has("{vendor: {warrantyEndsOn: null}}");
    }

    private String defect(String fields, Object... values) {
        return DEFECTS + "/" + created(DEFECTS, "defect.id", "{" + fields + "}", values);
    }

    private List<String> titlesAt(String query) {
        return member.get(DEFECTS + query).is(200).texts("defects.title");
    }
}
