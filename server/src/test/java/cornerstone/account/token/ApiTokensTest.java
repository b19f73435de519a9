package cornerstone.account.token;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.account.secret.Tokens;
import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ApiTokensTest extends ApiTest {
    private static final String TOKENS = "/api/users/me/tokens";

    @Test
    void aTokenActsAsItsUserUntilItIsRevoked() {
        Answer issued = member.post(TOKENS, "{name: 'Script'}").is(201);
        String token = issued.text("token");

        me(token).has("{id: '%s'}", memberId);
        member.get(TOKENS).has("{tokens: [{name: 'Script', readOnly: false, lastUsedAt: '2027-01-11T09:00:00.000Z'}]}");
        assertThat(installation.column("select * from api_tokens", "token_hash"))
                .containsExactly(Tokens.digest(token));

        admin.delete(TOKENS + "/" + issued.text("id")).is(404);
        member.delete(TOKENS + "/" + issued.text("id")).is(204);
        me(token).isRefused(401, "UNAUTHORIZED");
    }

    @Test
    void itWorksThroughItsLastDayInTheProjectsZone() {
        admin.patch("/api/settings", "{timeZone: 'Europe/Berlin'}").is(200);
        String token = member.post(TOKENS, "{name: 'Script', expiresOn: d+0}").text("token");

        clock.set(Instant.parse("2027-01-11T22:59:59Z"));
        me(token).is(200);
        clock.advance(Duration.ofSeconds(1));
        me(token).is(401);
    }

    @Test
    void itEndsWithTheAccountForGood() {
        String token = member.post(TOKENS, "{name: 'Script'}").text("token");
        admin.delete("/api/users/" + memberId).is(204);
        admin.post("/api/users/" + memberId + "/reactivate").is(200);
        me(token).is(401);
    }

    @Test
    void theBearerTokenOfAProxyLeavesTheCookieInForce() {
        new Answer(member.request()
                        .header("Authorization", "Bearer eyJ.of.aproxy")
                        .get("/api/users/me"))
                .is(200);
    }

    private Answer me(String token) {
        return new Answer(
                stranger.request().header("Authorization", "Bearer " + token).get("/api/users/me"));
    }
}
