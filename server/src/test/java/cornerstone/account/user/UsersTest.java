package cornerstone.account.user;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UsersTest extends ApiTest {
    private static final String NEW_USER =
            "{email: '%s', displayName: 'Özlem', password: 'a long enough one', role: 'member'}";

    @Test
    void anAdminCreatesUsersWhoseAddressesDifferInMoreThanCase() {
        member.post("/api/users", NEW_USER, "new@example.com").isRefused(403, "FORBIDDEN");
        admin.post("/api/users", NEW_USER, "MEMBER@example.com").isRefused(409, "CONFLICT");
        admin.post("/api/users", NEW_USER, "new at home").isInvalid("/email", "invalid_email");
        admin.post("/api/users", NEW_USER, "").isInvalid("/email", "invalid_email");
        admin.post("/api/users", NEW_USER, "new@example.com").is(201).has("{user: {role: 'member', vendorId: null}}");

        assertThat(member.get("/api/users").texts("users.displayName")).containsExactly("Admin", "Member", "Özlem");
        assertThat(member.get("/api/users?q=öz").texts("users.displayName")).containsExactly("Özlem");
        assertThat(member.get("/api/users?q=%").texts("users")).isEmpty();
        admin.patch("/api/users/" + memberId, "{email: 'NEW@example.com'}").isRefused(409, "CONFLICT");
        admin.patch("/api/users/" + memberId, "{email: 'Member@example.com'}").is(200);
    }

    @Test
    void ofTheirOwnAccountAUserChangesOnlyTheName() {
        clock.advance(Duration.ofMinutes(1));
        member.patch("/api/users/me", "{displayName: 'Partner', role: 'admin'}")
                .is(200)
                .has(
                        "{displayName: 'Partner', role: 'member', createdAt: '2027-01-11T09:00:00.000Z', updatedAt: '2027-01-11T09:01:00.000Z'}");
    }

    @Test
    void anAdminIsHeldToTheSameRulesAsEveryoneElse() {
        String user = "{email: 'new@example.com', displayName: '%s', password: '%s', role: 'member'}";
        admin.post("/api/users", user, "New", "8 chars.").isInvalid("/password", "too_short");
        admin.post("/api/users", user, "n".repeat(150), "a long enough one").isInvalid("/displayName", "too_long");
        admin.patch("/api/users/" + memberId, "{displayName: ' '}").isInvalid("/displayName", "blank");
        admin.patch("/api/users/" + memberId, "{displayName: null}").isInvalid("/displayName", "not_null");
        admin.patch("/api/users/" + memberId, "{colour: 'red'}").isInvalid("/", "empty_patch");
        member.delete("/api/work-items/" + job("Dig", 1)).isRefused(403, "FORBIDDEN");
    }

    @Test
    void aContractorAndNobodyElseHasAVendor() {
        String user = "/api/users/" + memberId;
        String roofer = vendor("Roofer");
        admin.patch(user, "{role: 'contractor'}").isInvalid("/vendorId", "required");
        admin.patch(user, "{role: 'contractor', vendorId: 'nobody'}").isInvalid("/vendorId", "unknown_reference");
        admin.patch(user, "{role: 'contractor', vendorId: '%s'}", roofer).has("{vendorId: '%s'}", roofer);
        admin.patch(user, "{vendorId: null}").isInvalid("/vendorId", "required");
        admin.patch(user, "{role: 'viewer'}").has("{vendorId: null}");
    }

    @Test
    void reactivationDoesNotBringOldLoginsBack() {
        admin.delete("/api/users/" + memberId).is(204);
        admin.post("/api/users/" + memberId + "/reactivate").is(200).has("{deactivatedAt: null}");
        member.get("/api/users/me").is(401);
        installation.signIn(memberId).get("/api/users/me").is(200);
    }

    @Test
    void thereIsAlwaysAnActiveAdmin() {
        admin.patch("/api/users/" + adminId, "{role: 'member'}").isRefused(409, "LAST_ADMIN");
        admin.delete("/api/users/" + adminId).isRefused(409, "SELF_DEACTIVATION");
        admin.patch("/api/users/" + memberId, "{role: 'admin'}").is(200);
        admin.patch("/api/users/" + adminId, "{role: 'member'}").is(200);
        admin.delete("/api/users/" + memberId).isRefused(403, "FORBIDDEN");
    }

    @Test
    void deactivationTakesEffectAtOnceAndKeepsItsDate() {
        admin.patch("/api/users/" + memberId, "{role: 'admin'}").is(200);
        admin.delete("/api/users/" + memberId).is(204);
        member.get("/api/users/me").is(401);
        clock.advance(Duration.ofDays(1));
        admin.delete("/api/users/" + memberId).is(204);
        admin.patch("/api/users/" + memberId, "{role: 'member'}")
                .is(200)
                .has("{deactivatedAt: '2027-01-11T09:00:00.000Z'}");
    }
}
