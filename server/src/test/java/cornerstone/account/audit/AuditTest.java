package cornerstone.account.audit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import cornerstone.testing.Installation;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AuditTest extends ApiTest {

    @Test
    void itTellsWhoDidWhatToWhom() {
        logIn("member@example.com", "wrong").is(401);
        logIn("member@example.com", Installation.PASSWORD).is(200);
        admin.patch("/api/users/" + memberId, "{role: 'viewer'}").is(200);
        admin.patch("/api/users/" + memberId, "{role: 'admin', email: 'admin@example.com'}")
                .is(409);
        admin.delete("/api/users/" + memberId).is(204);

        admin.get("/api/audit-log?userId=" + memberId).has("""
                {items: [
                  {action: 'user_deactivated', actor: {displayName: 'Admin'}, subject: {displayName: 'Member'}},
                  {action: 'role_changed', detail: 'viewer', address: '127.0.0.1', at: '2027-01-11T09:00:00.000Z'},
                  {action: 'login', actor: {displayName: 'Member'}, detail: 'password'},
                  {action: 'login_failed', actor: null, subject: {displayName: 'Member'}},
                  {action: 'user_created'}]}""");
    }

    @Test
    void guessesAtUnknownAccountsGetOneEntryAMinuteWithoutWhatWasTyped() {
        logIn("nobody@example.com", "wrong").is(401);
        logIn("nobody@example.com", "wrong").is(401);

        admin.get("/api/audit-log").has("{items: [{action: 'login_failed', subject: null, detail: null}, {}, {}]}");
    }

    @Test
    void aWrongPasswordFromSomeoneSignedInIsNoFailedSignIn() {
        member.post("/api/users/me/totp", "{password: 'wrong'}").is(401);

        admin.get("/api/audit-log?pageSize=1")
                .has("{items: [{action: 'password_refused', actor: {displayName: 'Member'}}]}");
    }

    @Test
    void theDatabaseItselfRefusesToChangeIt() {
        for (String command : List.of("delete from audit_log", "update audit_log set detail = 'x'")) {
            assertThatThrownBy(() -> installation.execute(command)).hasMessageContaining("append-only");
        }
    }

    private Answer logIn(String email, String password) {
        return stranger.post("/api/auth/login", "{email: '%s', password: '%s'}", email, password);
    }
}
