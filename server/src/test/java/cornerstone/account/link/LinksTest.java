package cornerstone.account.link;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.account.secret.Tokens;
import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import cornerstone.testing.Caller;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.net.URI;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LinksTest extends ApiTest {
    private static final String PASSWORD = "a long enough one";

    @Test
    void anInvitationMakesOneAccountWithItsRole() {
        String roofer = vendor("Roofer");
        String token = tokenOf(admin.post(
                "/api/invitations", "{email: 'Roof@example.com', role: 'contractor', vendorId: '%s'}", roofer));
        assertThat(installation.column("select * from invitations", "token_hash"))
                .containsExactly(Tokens.digest(token));
        check(token).has("{email: 'Roof@example.com', role: 'contractor'}");

        accept(token, "short").isInvalid("/password", "too_short");
        Answer joined = accept(token, PASSWORD).is(201);

        new Caller(joined.response().cookie("cornerstone_session"))
                .get("/api/users/me")
                .has("{displayName: 'New', role: 'contractor', vendorId: '%s'}", roofer);
        accept(token, PASSWORD).isRefused(410, "LINK_INVALID");
        admin.get("/api/invitations").has("{invitations: []}");
    }

    @Test
    void anInvitationEndsWhenItIsReplacedWithdrawnOrAWeekOld() {
        invite("MEMBER@example.com").isRefused(409, "CONFLICT");
        String replaced = tokenOf(invite("one@example.com"));
        String ageing = tokenOf(invite("ONE@example.com"));
        Answer withdrawn = invite("two@example.com");
        admin.delete("/api/invitations/" + withdrawn.text("invitation.id")).is(204);

        check(replaced).is(410);
        check(tokenOf(withdrawn)).is(410);
        clock.advance(Duration.ofDays(7).minusSeconds(1));
        check(ageing).is(200);
        clock.advance(Duration.ofSeconds(1));
        check(ageing).is(410);
    }

    @Test
    void aResetWorksOnceAndEndsTheLogins() {
        String token = resetToken();
        member.get("/api/users/me").is(200);

        assertThat(reset(token).is(204).header("Set-Cookie")).isNull();

        member.get("/api/users/me").is(401);
        reset(token).isRefused(410, "LINK_INVALID");
        stranger.post("/api/auth/login", "{email: 'member@example.com', password: '%s'}", PASSWORD)
                .is(200);
    }

    @Test
    void aResetEndsAfterADayOrWithTheAccount() {
        String old = resetToken();
        clock.advance(Duration.ofHours(24));
        reset(old).is(410);

        String fresh = resetToken();
        admin.delete("/api/users/" + memberId).is(204);
        reset(fresh).is(410);
    }

    @Test
    void noLinkIsKeptForARetry() {
        new Answer(admin.request()
                        .header("Idempotency-Key", "one")
                        .contentType("application/json")
                        .body("{\"email\": \"new@example.com\", \"role\": \"viewer\"}")
                        .post("/api/invitations"))
                .is(201);
        assertThat(installation.column("select * from answered_requests", "route"))
                .isEmpty();
    }

    private Answer invite(String email) {
        return admin.post("/api/invitations", "{email: '%s', role: 'viewer'}", email);
    }

    private Answer check(String token) {
        return stranger.post("/api/auth/invitation/check", "{token: '%s'}", token);
    }

    private Answer accept(String token, String password) {
        return stranger.post(
                "/api/auth/invitation/accept", "{token: '%s', displayName: 'New', password: '%s'}", token, password);
    }

    private String resetToken() {
        return tokenOf(admin.post("/api/users/" + memberId + "/password-reset"));
    }

    private Answer reset(String token) {
        return stranger.post("/api/auth/password-reset", "{token: '%s', password: '%s'}", token, PASSWORD);
    }

    private static String tokenOf(Answer issued) {
        URI link = URI.create(issued.is(201).text("url"));
        assertThat(link.getPort()).isEqualTo(RestAssured.port);
        return link.getFragment();
    }
}
