package cornerstone.account.login;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import cornerstone.testing.Caller;
import cornerstone.testing.Installation;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DevicesTest extends ApiTest {
    private static final String DEVICES = "/api/users/me/devices";

    @Test
    void aLoginThatIsNotRememberedEndsWithTheBrowserOrAfterADay() {
        Answer login = stranger.post(
                        "/api/auth/login",
                        "{email: 'admin@example.com', password: '%s', remember: false}",
                        Installation.PASSWORD)
                .is(200);
        assertThat(login.header("Set-Cookie")).doesNotContain("Max-Age", "Expires");
        Caller kiosk = new Caller(login.response().cookie("cornerstone_session"));

        clock.advance(Duration.ofHours(23));
        assertThat(kiosk.get("/api/users/me").is(200).header("Set-Cookie")).isNull();
        clock.advance(Duration.ofHours(1));
        kiosk.get("/api/users/me").is(401);
    }

    @Test
    void aUserSeesAndEndsOnlyTheirOwnDevices() {
        Caller phone = installation.signIn(memberId);
        clock.advance(Duration.ofHours(2));
        String id = phone.get(DEVICES)
                .has(
                        "{devices: [{current: true, createdAt: '2027-01-11T09:00:00.000Z', lastSeenAt: '2027-01-11T11:00:00.000Z'}, {current: false}]}")
                .text("devices[0].id");

        admin.delete(DEVICES + "/" + id).is(404);
        member.delete(DEVICES + "/" + id).is(204);
        phone.get(DEVICES).is(401);
        member.get(DEVICES).has("{devices: [{current: true}]}");
    }

    @Test
    void signingOutEverywhereSparesOtherPeople() {
        Caller phone = installation.signIn(memberId);
        stranger.post("/api/auth/logout-everywhere").is(401);

        assertThat(member.post("/api/auth/logout-everywhere").is(204).header("Set-Cookie"))
                .contains("Max-Age=0");

        member.get(DEVICES).is(401);
        phone.get(DEVICES).is(401);
        admin.get(DEVICES).is(200);
    }
}
