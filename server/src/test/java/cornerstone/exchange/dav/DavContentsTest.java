package cornerstone.exchange.dav;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.account.user.Role;
import cornerstone.testing.Answer;
import cornerstone.testing.TestClock;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DavContentsTest extends DavTestBase {
    @Test
    void moneyDeadlinesAreForThoseWhoMaySeeMoney() {
        String roofer = vendor("Roofer");
        String invoice = created(
                "/api/vendors/" + roofer + "/invoices",
                "invoice.id",
                "{date: d+0, amount: 1234.5, dueDate: '2027-03-01'}");
        String event = CALENDAR + "invoice_due-" + invoice + "-2027-03-01.ics";

        assertThat(lines(tokenOf(member), event))
                .contains("SUMMARY:Pay Roofer: 1\\,234.50 EUR", "DTSTART;VALUE=DATE:20270301");
        new Answer(app(tokenOf(installation.signIn(installation.addUser(Role.CONTRACTOR, roofer))))
                        .get(event))
                .is(404);
    }

    @Test
    void anEventEndsOnTheDayAfterItsLast() {
        String token = tokenOf(member);
        String work = workItem("""
                {title: 'Screed', description: 'Keep off', status: 'completed', actualStartDate: '2026-03-02', actualEndDate: '2026-03-06'}""");
        String milestone = milestone("{title: 'Move in', targetDate: '2027-10-31'}");

        assertThat(lines(token, CALENDAR + "wi-" + work + ".ics"))
                .contains(
                        "UID:wi-" + work + "@cornerstone",
                        "DTSTAMP:20270111T090000Z",
                        "DTSTART;VALUE=DATE:20260302",
                        "DTEND;VALUE=DATE:20260307",
                        "DESCRIPTION:Keep off");
        assertThat(lines(token, CALENDAR + "milestone-" + milestone + ".ics"))
                .contains("DTSTART;VALUE=DATE:20271031", "DTEND;VALUE=DATE:20271101");
    }

    @Test
    void aDeliveryTakesItsWindowOrItsDay() {
        String token = tokenOf(member);
        String window = CALENDAR + "hi-"
                + purchase("{name: 'Sofa', earliestDeliveryDate: '2027-03-24', latestDeliveryDate: '2027-03-27'}")
                + ".ics";
        String arrived = CALENDAR + "hi-" + purchase("{name: 'Lamp', actualDeliveryDate: '2027-01-08'}") + ".ics";
        purchase("{name: 'Some day'}");

        assertThat(lines(token, window))
                .contains("SUMMARY:Sofa (Delivery)", "DTSTART;VALUE=DATE:20270324", "DTEND;VALUE=DATE:20270328");
        assertThat(lines(token, arrived)).contains("DTSTART;VALUE=DATE:20270108", "DTEND;VALUE=DATE:20270109");
        assertThat(at(list(token, CALENDAR), "//response/href")).containsExactlyInAnyOrder(CALENDAR, window, arrived);
        assertThat(app(token)
                        .header("Accept-Language", "fr, de-AT;q=0.8")
                        .get(window)
                        .asString())
                .contains("SUMMARY:Sofa (Lieferung)");
    }

    @Test
    void aFirmAndItsPeopleHaveCards() {
        String token = tokenOf(member);
        String firm = sparks();
        String person = created(
                "/api/vendors/" + firm + "/contacts",
                "contact.id",
                "{firstName: 'Jo', lastName: 'Öz', role: 'Foreman'}");

        assertThat(lines(token, ADDRESSES + "vendor-" + firm + ".vcf"))
                .contains(
                        "VERSION:3.0", "UID:urn:uuid:vendor-" + firm, "FN:Sparks", "N:Sparks", "ORG:Sparks", "KIND:org")
                .contains(
                        "EMAIL;TYPE=work:mail@example.com", "TEL;TYPE=work:0123 456", "ADR;TYPE=work:;;Lane 1\\, Town")
                .containsOnlyOnce("REV:2027-01-11T09:00:00Z");
        assertThat(lines(token, ADDRESSES + "contact-" + person + ".vcf"))
                .contains("FN:Jo Öz", "N:Öz;Jo", "TITLE:Foreman", "ORG:Sparks");
    }

    @Test
    void aViewerGetsNoWayToReachAnyone() {
        String card = ADDRESSES + "vendor-" + sparks() + ".vcf";
        String token = tokenOf(member);
        String etag = app(token).get(card).header("ETag");
        admin.patch("/api/users/" + memberId, "{role: 'viewer'}").is(200);

        assertThat(file(token, card)).contains("FN:Sparks").doesNotContain("EMAIL", "TEL", "ADR");
        assertThat(app(token).get(card).header("ETag")).isNotEqualTo(etag);
    }

    @Test
    void aContractorGetsTheirOwnWorkAndNoContacts() {
        String firm = sparks();
        String own = CALENDAR + "wi-"
                + workItem(
                        "{title: 'Wiring', description: 'Up to 9,000 euros', durationDays: 2, assignedVendorId: '%s'}",
                        firm)
                + ".ics";
        String other = CALENDAR + "wi-" + job("Roof", 2) + ".ics";
        milestone("{title: 'Move in', targetDate: '2027-10-01'}");
        purchase("{name: 'Lamp', actualDeliveryDate: '2027-01-08', vendorId: '%s'}", firm);
        String token = tokenOf(member);
        admin.patch("/api/users/" + memberId, "{role: 'contractor', vendorId: '%s'}", firm)
                .is(200);

        assertThat(at(list(token, CALENDAR), "//response/href")).containsExactly(CALENDAR, own);
        assertThat(file(token, "/dav/calendar.ics"))
                .contains("Wiring")
                .doesNotContain("euros", "Roof", "Move in", "Lamp");
        list(token, other).is(404);
        assertThat(at(list(token, ADDRESSES), "//response/href")).containsExactly(ADDRESSES);
    }

    @Test
    void whateverWasTypedStaysText() {
        String typed = "a;b,c\\n\r\nEND:VEVENT\u0007" + "ü🏠".repeat(40);
        String escaped = "a\\;b\\,c\\\\n\\nEND:VEVENT" + "ü🏠".repeat(40);
        LocalDate day = LocalDate.of(2027, 3, 1);
        String site = "https://house.example.com";
        String event = new DayEvent("wi-1", typed, null, day, day.minusDays(3), "/page", TestClock.START).write(site);
        String card =
                new Card("vendor-1", "Sparks", null, Card.Reach.HIDDEN, typed, "/page", TestClock.START).write(site);

        assertThat(event.replace("\r\n ", "").split("\r\n"))
                .contains("SUMMARY:" + escaped, "DTEND;VALUE=DATE:20270302", "URL:https://house.example.com/page");
        assertThat(card.replace("\r\n ", "").split("\r\n"))
                .contains("NOTE:" + escaped, "URL:https://house.example.com/page");
        assertThat((event + card).split("\r\n")).allSatisfy(line -> {
            byte[] octets = line.getBytes(StandardCharsets.UTF_8);
            assertThat(octets).hasSizeLessThanOrEqualTo(75);
            assertThat(new String(octets, StandardCharsets.UTF_8)).isEqualTo(line);
        });
    }

    private String sparks() {
        return created(
                "/api/vendors",
                "vendor.id",
                "{name: 'Sparks', email: 'mail@example.com', phone: '0123 456', address: 'Lane 1, Town'}");
    }
}
