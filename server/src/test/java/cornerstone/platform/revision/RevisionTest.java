package cornerstone.platform.revision;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import cornerstone.testing.Caller;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@QuarkusTest
class RevisionTest extends ApiTest {
    @Test
    void anUnchangedAnswerIsNeitherWorkedOutNorSentAgain() {
        job("Dig", 2);
        String tag = admin.get("/api/timeline").header("ETag");
        assertThat(installation.statementsOfRepeated(
                        () -> admin.get("/api/timeline").has("{finish: d+2}")))
                .as("only the login is looked up")
                .isOne();
        assertThat(admin.request()
                        .header("Accept-Encoding", "gzip")
                        .get("/api/timeline")
                        .header("Content-Encoding"))
                .isEqualTo("gzip");
        askIfChanged(admin, tag).is(304);
        askIfChanged(member, tag).is(200);
        askIfChanged(stranger, tag).is(401);

        admin.post("/api/work-items", "{title: ''}").is(400);
        askIfChanged(admin, tag).is(304);
        job("Pour", 5);
        askIfChanged(admin, tag).is(200).has("{finish: d+5}");
    }

    @Test
    @Timeout(20)
    void aChangeIsAnnouncedToOpenPages() throws Exception {
        stranger.get("/api/events").isRefused(401, "UNAUTHORIZED");
        try (Stream<String> stream = eventsOf(member)) {
            var events = stream.iterator();
            String first = events.next();
            job("Dig", 2);
            String next = events.next();
            assertThat(next).isNotEqualTo(first).startsWith(first.substring(0, 9));
        }
    }

    @Test
    @Timeout(20)
    void deactivationEndsThatUsersStreamsOnly() throws Exception {
        try (Stream<String> members = eventsOf(member);
                Stream<String> admins = eventsOf(admin)) {
            var ending = members.iterator();
            var lasting = admins.iterator();
            ending.next();
            lasting.next();

            admin.delete("/api/users/" + memberId).is(204);

            assertThat(ending.hasNext()).isFalse();
            assertThat(lasting.hasNext()).isTrue();
        }
    }

    private static Stream<String> eventsOf(Caller caller) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(
                        URI.create(RestAssured.baseURI + ":" + RestAssured.port + "/api/events"))
                .header("Cookie", "cornerstone_session=" + caller.token())
                .build();
        return HttpClient.newHttpClient()
                .send(request, BodyHandlers.ofLines())
                .body()
                .filter(line -> line.startsWith("data:"))
                .map(line -> line.substring(5).strip());
    }

    private static Answer askIfChanged(Caller caller, String tag) {
        return new Answer(caller.request().header("If-None-Match", tag).get("/api/timeline"));
    }
}
