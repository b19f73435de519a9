package cornerstone.account.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.Installation;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AdmissionTest extends ProviderTestBase {
    @Test
    void theFirstLoginMakesAMemberAndLaterOnesChangeNothing() {
        connect();
        String id = userOf(signIn(
                        Map.of("sub", "1", "email", "Nele@example.com", "name", "Nele", "preferred_username", "nn")))
                .has("{email: 'Nele@example.com', displayName: 'Nele', role: 'member', authProvider: 'oidc'}")
                .text("id");

        userOf(signIn(Map.of("sub", "1", "email", "admin@example.com", "email_verified", true, "name", "Other")))
                .has("{id: '%s', email: 'Nele@example.com', displayName: 'Nele'}", id);
        userOf(signIn(Map.of("sub", "1"))).has("{id: '%s'}", id);
    }

    @Test
    void whatTheIdTokenLacksComesFromUserinfo() {
        connect();
        userOf(finish(
                        leave(""),
                        Map.of("sub", "1"),
                        Map.of("sub", "1", "email", "r@example.com", "name", " ", "preferred_username", "ruth")))
                .has("{email: 'r@example.com', displayName: 'ruth'}");
        userOf(signIn(person("2", "jo.berg@example.com", false))).has("{displayName: 'jo.berg'}");
        userOf(signIn(Map.of("sub", "3", "email", "long@example.com", "name", "🏠".repeat(101))))
                .has("{displayName: '%s'}", "🏠".repeat(100));
        assertRefused(signIn(Map.of("sub", "4")), "missing_email");
        assertRefused(signIn(person("4", "no address", true)), "missing_email");
    }

    @Test
    void onlyAVerifiedAddressLeadsIntoAnAccountWhichKeepsItsPassword() {
        connect();
        Map<String, Object> unsaid = Map.of("sub", "1", "email", "ADMIN@example.com");
        assertRefused(signIn(person("1", "admin@example.com", false)), "email_conflict");
        assertRefused(signIn(unsaid), "email_conflict");
        assertRefused(finish(leave(""), unsaid, person("1", "own@example.com", true)), "email_conflict");

        userOf(finish(leave(""), unsaid, person("1", "ADMIN@example.com", true)))
                .has("{id: '%s', displayName: 'Admin', authProvider: 'local'}", adminId);

        userOf(signIn(Map.of("sub", "1"))).has("{id: '%s'}", adminId);
        stranger.post("/api/auth/login", "{email: 'admin@example.com', password: '%s'}", Installation.PASSWORD)
                .is(200);
    }

    @Test
    void anAddressThatOnlySoundsTheSameLeadsIntoNoAccount() {
        connect();
        admin.patch("/api/users/" + memberId, "{email: 'jo@strasse.example'}").is(200);
        assertRefused(signIn(person("1", "jo@straße.example", true)), "email_conflict");
    }

    @Test
    void trustStandsInForSilenceButNotForADenial() {
        connect(Map.of("OIDC_TRUST_EMAIL", "true"));
        assertRefused(signIn(person("1", "member@example.com", false)), "email_conflict");
        userOf(signIn(Map.of("sub", "1", "email", "member@example.com"))).has("{id: '%s'}", memberId);
    }

    @Test
    void theListDecidesOnNewAccountsOnly() {
        connect(Map.of("OIDC_ALLOWED_EMAILS", "Ada@example.net, @Example.org"));
        userOf(signIn(person("1", "ada@EXAMPLE.net", false)));
        userOf(signIn(person("2", "bo@example.org", false)));
        for (String email :
                List.of("nada@example.net", "cy@sub.example.org", "cy@example.org.example", "admin@example.com")) {
            assertRefused(signIn(person("3", email, false)), "not_allowed");
        }
        userOf(signIn(person("3", "admin@example.com", true))).has("{id: '%s'}", adminId);
    }

    @Test
    void aPublicProviderBringsNobodyInByItself() {
        String google = "https://accounts.google.com/";
        assertThat(configured(Map.of("OIDC_ISSUER", google)).welcomes("ada@example.com", true))
                .isFalse();
        Provider withList = configured(Map.of("OIDC_ISSUER", google, "OIDC_ALLOWED_EMAILS", "ada@example.com"));
        assertThat(withList.welcomes("ada@example.com", true)).isTrue();
        assertThat(withList.welcomes("ada@example.com", false)).isFalse();
    }

    @Test
    void anInvitationGivesItsRoleToAVerifiedAddressAndIsUsedUp() {
        connect(Map.of("OIDC_ALLOWED_EMAILS", "@example.org"));
        invite("ada@example.com", "admin");
        assertRefused(signIn(person("1", "ada@example.com", false)), "email_conflict");

        userOf(signIn(person("1", "Ada@example.com", true))).has("{role: 'admin'}");

        admin.get("/api/invitations").has("{invitations: []}");
    }

    @Test
    void anUnverifiedAddressGetsNeitherTheInvitedRoleNorMore() {
        connect();
        invite("ada@example.com", "admin");
        invite("bo@example.com", "viewer");
        userOf(signIn(person("1", "ada@example.com", false))).has("{role: 'member'}");
        assertRefused(signIn(person("2", "bo@example.com", false)), "email_conflict");
    }

    @Test
    void aSubjectCountsAtItsOwnIssuerOrIfNoneIsStored() {
        connect();
        installation.execute(
                "update users set oidc_subject = '1', oidc_issuer = 'https://other.example' where id = ?", adminId);
        installation.execute("update users set oidc_subject = '2' where id = ?", memberId);

        userOf(signIn(person("1", "new@example.com", true))).has("{email: 'new@example.com'}");
        userOf(signIn(person("2", "changed@example.com", false))).has("{id: '%s'}", memberId);

        assertThat(installation.column("select oidc_issuer from users where oidc_subject = '2'", "oidc_issuer"))
                .containsExactly(provider.issuer);
    }

    @Test
    void someoneDeactivatedStaysOutAndIsNotLinked() {
        connect();
        String id = userOf(signIn(person("1", "nele@example.com", true))).text("id");
        admin.delete("/api/users/" + id).is(204);
        admin.delete("/api/users/" + memberId).is(204);

        assertRefused(signIn(person("1", "nele@example.com", true)), "account_deactivated");
        assertRefused(signIn(person("2", "member@example.com", true)), "account_deactivated");
        assertThat(installation.column("select id from users where oidc_subject = '2'", "id"))
                .isEmpty();
    }

    @Test
    void nobodyGetsInBeforeSetup() {
        connect();
        installation.execute("delete from users");
        assertRefused(signIn(person("1", "nele@example.com", true)), "oidc_error");
        stranger.get("/api/auth/me").has("{setupRequired: true}");
    }

    private void invite(String email, String role) {
        admin.post("/api/invitations", "{email: '%s', role: '%s'}", email, role).is(201);
    }
}
