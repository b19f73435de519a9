package cornerstone.account.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.platform.config.Configuration;
import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import cornerstone.testing.Caller;
import io.quarkus.test.junit.QuarkusMock;
import io.restassured.RestAssured;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Connects the server to a {@link StandIn}, and plays the browser between the two. */
abstract class ProviderTestBase extends ApiTest {
    static final String REDIRECT_URI = "https://house.example/api/auth/oidc/callback";

    /** A login that has been sent to the provider. */
    record Trip(String address, Map<String, String> cookies) {
        String state() {
            return StandIn.queryOf(address).get("state");
        }

        Answer comeBack(String query) {
            return visit("/api/auth/oidc/callback?state=" + state() + "&" + query, cookies);
        }
    }

    StandIn provider;

    @BeforeEach
    void startProvider() throws IOException {
        provider = new StandIn();
    }

    @AfterEach
    void stopProvider() {
        provider.close();
    }

    void connect() {
        connect(Map.of());
    }

    void connect(Map<String, String> changes) {
        QuarkusMock.installMockForType(configured(changes), Provider.class);
    }

    Provider configured(Map<String, String> changes) {
        Map<String, String> variables = new HashMap<>(Map.of(
                "OIDC_ISSUER", provider.issuer,
                "OIDC_CLIENT_ID", StandIn.CLIENT,
                "OIDC_CLIENT_SECRET", StandIn.SECRET,
                "EXTERNAL_URL", "https://house.example"));
        variables.putAll(changes);
        return new Provider(Configuration.read(variables::get));
    }

    static Answer visit(String path, Map<String, String> cookies) {
        return new Answer(RestAssured.given()
                .urlEncodingEnabled(false)
                .redirects()
                .follow(false)
                .cookies(cookies)
                .get(path));
    }

    static Trip leave(String query) {
        Answer answer = visit("/api/auth/oidc/login" + query, Map.of()).is(302);
        return new Trip(answer.header("Location"), answer.response().cookies());
    }

    Answer signIn(Map<String, Object> claims) {
        return finish(leave(""), claims, claims);
    }

    Answer finish(Trip trip, Map<String, Object> idToken, Map<String, Object> userInfo) {
        return trip.comeBack("code=" + provider.authorize(trip.address(), idToken, userInfo));
    }

    static Map<String, Object> person(String subject, String email, boolean isVerified) {
        return Map.of("sub", subject, "email", email, "email_verified", isVerified);
    }

    static Answer userOf(Answer callback) {
        assertThat(callback.is(302).header("Location")).doesNotContain("error=");
        return new Caller(callback.response().cookie("cornerstone_session"))
                .get("/api/users/me")
                .is(200);
    }

    static void assertRefused(Answer answer, String error) {
        assertThat(answer.is(302).header("Location")).isEqualTo("/login?error=" + error);
        assertThat(answer.response().cookies().keySet()).allMatch(name -> name.startsWith("q_auth"));
    }
}
