package cornerstone.exchange.dav;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DavProtocolTest extends DavTestBase {
    private static final String SPACES = "xmlns='DAV:' xmlns:x='urn:ietf:params:xml:ns:caldav'";

    private String token;

    @BeforeEach
    void connect() {
        token = tokenOf(member);
    }

    @Test
    void anAppFindsItsWayFromTheHostName() {
        for (String path : List.of("/.well-known/caldav", "/.well-known/carddav", "/")) {
            Answer moved =
                    new Answer(stranger.request().redirects().follow(false).request("PROPFIND", path));
            assertThat(moved.is(301).header("Location")).isEqualTo("/dav/");
        }
        assertThat(new Answer(stranger.request().options(CALENDAR)).is(200).header("DAV"))
                .isEqualTo("1, 2, 3, calendar-access, addressbook");
        assertThat(at(list(token, "/dav"), "//response/href"))
                .containsExactly("/dav/", "/dav/principals/", "/dav/calendars/", "/dav/addressbooks/");
        assertThat(at(ask(token, "PROPFIND", "/dav/", "0", ""), "//current-user-principal"))
                .containsExactly("/dav/principals/default/");
        Answer principal = list(token, "/dav/principals/");
        assertThat(at(principal, "//calendar-home-set | //addressbook-home-set"))
                .containsExactly("/dav/calendars/", "/dav/addressbooks/");
        assertThat(at(list(token, "/dav/calendars/"), "//response[.//resourcetype/calendar]/href"))
                .containsExactly(CALENDAR);
        list(token, "/dav/calendars/other/").is(404);
    }

    @Test
    void aPropertyThatWeLackIsReportedAsMissingInItsOwnNamespace() {
        Answer answer = ask(token, "PROPFIND", CALENDAR, "0", """
                <A:propfind xmlns:A='DAV:'><A:prop><A:current-user-privilege-set/><d:getetag xmlns:d='urn:other'/></A:prop></A:propfind>""");
        assertThat(answer.is(207).response().asString())
                .contains(
                        "<d:current-user-privilege-set><d:privilege><d:read/></d:privilege></d:current-user-privilege-set>",
                        "<d:prop><getetag xmlns=\"urn:other\"/></d:prop><d:status>HTTP/1.1 404 Not Found");
    }

    @Test
    void tagsChangeWithTheContentAndOnlyWithIt() {
        String id = job("Screed", 2);
        String path = CALENDAR + "wi-" + id + ".ics";
        String etag = app(token).get(path).header("ETag");
        String event = file(token, path);
        List<String> before = ctag();

        clock.advance(Duration.ofMinutes(5));
        vendor("Sparks");
        assertThat(ctag()).isEqualTo(before);
        assertThat(file(token, path)).isEqualTo(event);
        assertThat(at(list(token, path), "//getetag")).containsExactly(etag);

        admin.patch("/api/work-items/" + id, "{durationDays: 3}").is(200);
        assertThat(app(token).get(path).header("ETag")).isNotEqualTo(etag);
        List<String> changed = ctag();
        admin.delete("/api/work-items/" + id).is(204);
        assertThat(List.of(before, changed, ctag())).doesNotHaveDuplicates();
        list(token, path).is(404);
    }

    @Test
    void reportsGiveTheSameTextAsGet() {
        String path = CALENDAR + "wi-" + job("Küche <&> 🏠", 2) + ".ics";
        Answer some = report(
                "<x:calendar-multiget %s><prop><x:calendar-data/></prop><href>%s</href><href>gone 1.ics</href></x:calendar-multiget>"
                        .formatted(SPACES, "https://house.example.com" + path.replace("wi-", "wi%2D")));

        assertThat(at(some, "//calendar-data")).containsExactly(file(token, path));
        assertThat(at(some, "//response[contains(status, '404')]/href")).containsExactly("gone 1.ics");
        assertThat(at(query("VEVENT"), "//response/href")).containsExactly(path);
        assertThat(at(query("VTODO"), "//response")).isEmpty();
    }

    @Test
    void nothingCanBeWrittenButAColourIsAccepted() {
        for (String method : List.of("PUT", "DELETE", "POST", "MKCALENDAR", "MOVE")) {
            ask(token, method, CALENDAR + "new.ics", "0", "BEGIN:VCALENDAR").is(403);
        }
        Answer colour = ask(token, "PROPPATCH", CALENDAR, "0", """
                <propertyupdate xmlns='DAV:'><set><prop><calendar-color xmlns='http://apple.com/ns/ical/'>#f00</calendar-color></prop></set></propertyupdate>""");
        assertThat(at(colour.is(207), "//propstat[prop/calendar-color]/status")).containsExactly("HTTP/1.1 200 OK");
    }

    @Test
    void aBodyThatCannotBeTrustedIsRefused() {
        report("").is(400);
        report("<open>").is(400);
        report("<!DOCTYPE a [<!ENTITY e 'text'>]><x:calendar-query %s>&e;</x:calendar-query>".formatted(SPACES))
                .is(400);
        report("<a>".repeat(100) + "</a>".repeat(100)).is(400);
        report(" ".repeat(3 << 20)).is(413);
        report("<sync-collection xmlns='DAV:'/>").is(403);
    }

    private List<String> ctag() {
        return at(list(token, CALENDAR), "//getctag");
    }

    private Answer query(String component) {
        return report("""
                <x:calendar-query %s><prop><getetag/></prop><x:filter><x:comp-filter name='VCALENDAR'>
                <x:comp-filter name='%s'><x:time-range start='20261001T000000Z'/></x:comp-filter>
                </x:comp-filter></x:filter></x:calendar-query>""".formatted(SPACES, component));
    }

    private Answer report(String body) {
        return ask(token, "REPORT", CALENDAR, "1", body);
    }
}
