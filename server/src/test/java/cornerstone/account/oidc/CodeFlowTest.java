package cornerstone.account.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.Answer;
import cornerstone.testing.Installation;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CodeFlowTest extends ProviderTestBase {
    private static final Map<String, Object> NELE = person("nele", "nele@example.com", true);

    @Test
    void withoutAProviderNobodyIsSentAnywhere() {
        stranger.get("/api/auth/me").has("{oidcEnabled: false}");
        visit("/api/auth/oidc/login", Map.of()).isRefused(404, "OIDC_NOT_CONFIGURED");
        assertRefused(visit("/api/auth/oidc/callback?error=access_denied", Map.of()), "oidc_not_configured");
    }

    @Test
    void bothRequestsNameThePublicAddressAndOnlyOurCookieStays() {
        connect();
        Trip trip = leave("?redirect=/budget%3Fq%3Da%2520b");
        assertThat(trip.address()).startsWith(provider.issuer + "/authorize?");
        assertThat(StandIn.queryOf(trip.address()))
                .containsEntry("redirect_uri", REDIRECT_URI)
                .containsEntry("scope", "openid email profile")
                .containsEntry("code_challenge_method", "S256");

        Answer answer = finish(trip, NELE, NELE).is(302);

        assertThat(answer.header("Location")).isEqualTo("/budget?q=a%20b");
        assertThat(provider.exchanges.get(0))
                .containsEntry("redirect_uri", REDIRECT_URI)
                .containsKey("code_verifier");
        assertThat(answer.response().cookies().entrySet())
                .filteredOn(cookie -> !cookie.getValue().isEmpty())
                .extracting(Map.Entry::getKey)
                .containsExactly("cornerstone_session");
    }

    @Test
    void aLoginThatIsNotToBeRememberedEndsWithTheBrowser() {
        connect();
        assertThat(signIn(NELE).response().detailedCookie("cornerstone_session").getMaxAge())
                .isEqualTo(604_800);
        assertThat(finish(leave("?remember=false"), NELE, NELE)
                        .response()
                        .detailedCookie("cornerstone_session")
                        .hasMaxAge())
                .isFalse();
    }

    @Test
    void aLinkCannotLeadToAnotherHost() {
        connect();
        assertThat(finish(leave("?redirect=/%5Cother.example"), NELE, NELE).header("Location"))
                .isEqualTo("/");
        for (String wanted : List.of(
                "",
                "budget",
                "//other.example",
                "https://other.example",
                "/a?b=http://c",
                "/\t/other.example",
                "/" + "a".repeat(2_000))) {
            assertThat(Destination.of(wanted)).as(wanted).isEqualTo("/");
        }
        assertThat(Destination.of("/diary?q=Öl kessel#top")).isEqualTo("/diary?q=%C3%96l%20kessel#top");
    }

    @Test
    void aProviderThatIsDownIsAskedForNothingElseAndNeedsNoRestart() {
        connect();
        provider.isBroken = true;
        stranger.get("/api/auth/me").has("{user: null}");
        stranger.get("/api/users").isRefused(401, "UNAUTHORIZED");
        stranger.post("/api/auth/login", "{email: 'admin@example.com', password: '%s'}", Installation.PASSWORD)
                .is(200);
        assertThat(provider.asked).isEmpty();
        assertRefused(visit("/api/auth/oidc/login", Map.of()), "oidc_error");

        provider.isBroken = false;
        userOf(signIn(NELE));
    }

    @Test
    void aStateWorksOnceInItsOwnBrowserForTenMinutes() {
        connect();
        assertRefused(visit("/api/auth/oidc/callback?code=1", Map.of()), "invalid_state");
        assertRefused(visit("/api/auth/oidc/callback?code=1&state=unknown", Map.of()), "invalid_state");
        assertRefused(finish(new Trip(leave("").address(), leave("").cookies()), NELE, NELE), "invalid_state");

        Trip cancelled = leave("");
        assertRefused(cancelled.comeBack("error=access_denied"), "oidc_error");
        assertRefused(finish(cancelled, NELE, NELE), "invalid_state");

        Trip quick = leave("");
        Trip slow = leave("");
        clock.advance(Duration.ofSeconds(599));
        userOf(finish(quick, NELE, NELE));
        assertRefused(finish(quick, NELE, NELE), "invalid_state");
        clock.advance(Duration.ofSeconds(1));
        assertRefused(finish(slow, NELE, NELE), "invalid_state");
    }

    @Test
    void theOldestPendingLoginMakesRoom() {
        PendingLogins pending = new PendingLogins(clock);
        var wish = new PendingLogins.Wish("/", true);
        IntStream.rangeClosed(0, PendingLogins.MOST).forEach(state -> pending.add(String.valueOf(state), wish));
        assertThat(pending.take("0")).isEmpty();
        assertThat(pending.take("1")).contains(wish);
    }

    @Test
    void aTokenThatFailsACheckLetsNobodyIn() {
        connect();
        Map<String, Object> faults = Map.of(
                "nonce", "another", "aud", "another", "iss", "https://other.example", "exp", 1, "sub", "another");
        faults.forEach((claim, value) -> {
            Map<String, Object> idToken = new HashMap<>(NELE);
            idToken.put(claim, value);
            assertRefused(finish(leave(""), idToken, NELE), "oidc_error");
        });
        assertRefused(leave("").comeBack("code=unknown"), "oidc_error");
        assertRefused(leave("").comeBack("no=code"), "oidc_error");
        provider.signingKey = StandIn.newKey();
        assertRefused(signIn(NELE), "oidc_error");
        assertThat(admin.get("/api/users").texts("users.id")).hasSize(2);
    }

    @Test
    void theProvidersNameMayEndInASlash() {
        provider.discovery.put("issuer", provider.issuer + "/");
        connect();
        userOf(signIn(NELE));
    }

    @Test
    void aProviderWithAnotherNameIsRefused() {
        provider.discovery.put("issuer", "https://other.example");
        connect();
        assertRefused(signIn(NELE), "oidc_error");
    }
}
