package cornerstone.account.oidc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cornerstone.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OidcSetupTest extends ProviderTestBase {
    @Test
    void threeVariablesAreNotEnough() {
        connect(Map.of("EXTERNAL_URL", ""));
        admin.get("/api/oidc").is(200).has("{missing: ['EXTERNAL_URL'], redirectUri: null}");
        admin.post("/api/oidc/test").isRefused(404, "OIDC_NOT_CONFIGURED");
    }

    @Test
    void adminsSeeEverythingButTheSecret() {
        String own = "https://other.example/api/auth/oidc/callback";
        connect(Map.of("OIDC_REDIRECT_URI", own, "OIDC_ALLOWED_EMAILS", "ada@example.com, @example.org,"));
        Answer setup = admin.get("/api/oidc")
                .has("{missing: [], issuer: '%s', clientId: 'cornerstone', redirectUri: '%s'}", provider.issuer, own)
                .has(
                        "{allowedEmails: ['ada@example.com', '@example.org'], openToThePublic: false, trustsEmail: false}");
        assertThat(setup.response().asString()).doesNotContain(StandIn.SECRET);
        member.get("/api/oidc").is(403);
        member.post("/api/oidc/test").is(403);
    }

    @Test
    void aListThatNamesNobodyStopsTheStart() {
        for (String list : List.of(",", "example.org", "*@example.org", "a@example.org b@example.org")) {
            assertThatThrownBy(() -> configured(Map.of("OIDC_ALLOWED_EMAILS", list)))
                    .hasMessageContaining("OIDC_ALLOWED_EMAILS must be");
        }
    }

    @Test
    void theConnectionTestNamesTheFirstFault() {
        connect();
        diagnosis().has("{problem: null, detail: null}");

        connect(Map.of("OIDC_CLIENT_SECRET", "wrong"));
        diagnosis().has("{problem: 'client_refused', detail: '%s/token: HTTP 401 invalid_client'}", provider.issuer);
        provider.publishesKeys = false;
        diagnosis().has("{problem: 'no_keys'}");
        provider.discovery.remove("userinfo_endpoint");
        diagnosis().has("{problem: 'unexpected_answer', detail: 'userinfo_endpoint'}");
        provider.discovery.put("issuer", "https://other.example");
        diagnosis().has("{problem: 'wrong_issuer', detail: 'https://other.example'}");
        provider.isBroken = true;
        diagnosis().has("{problem: 'no_discovery'}");
        provider.close();
        diagnosis().has("{problem: 'unreachable'}");
        connect(Map.of("OIDC_REDIRECT_URI", "https://house.example/callback"));
        diagnosis().has("{problem: 'wrong_redirect'}");
    }

    private Answer diagnosis() {
        return admin.post("/api/oidc/test").is(200);
    }
}
