package cornerstone.account.login;

import static cornerstone.testing.Installation.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.account.secret.Tokens;
import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import cornerstone.testing.Caller;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SigningInTest extends ApiTest {
    private static final String FIRST = "{email: 'Owner@example.com', displayName: 'Owner', password: '%s'}";

    @Inject
    LoginSessions sessions;

    @Test
    void theFirstAccountIsAnAdminAndIsNotSignedIn() {
        installation.execute("delete from users");
        stranger.get("/api/auth/me").is(200).has("{user: null, setupRequired: true, oidcEnabled: false}");
        stranger.post("/api/auth/setup", FIRST, "elevenchars").isInvalid("/password", "too_short");

        Answer created = stranger.post("/api/auth/setup", FIRST, PASSWORD)
                .is(201)
                .has("{user: {email: 'Owner@example.com', role: 'admin', authProvider: 'local', deactivatedAt: null}}");
        assertThat(created.header("Set-Cookie")).isNull();
        assertThat(installation.column("select * from users", "password_hash").get(0))
                .startsWith("$argon2id$v=19$m=65536,t=3,p=4$");
        stranger.get("/api/auth/me").has("{user: null, setupRequired: false}");
        stranger.post("/api/auth/setup", FIRST, PASSWORD).isRefused(403, "SETUP_COMPLETE");
    }

    @Test
    void ofTwoSetupsAtOnceOneWins() {
        installation.execute("delete from users");
        assertThat(Stream.of("a", "b")
                        .parallel()
                        .map(name -> stranger.post(
                                        "/api/auth/setup",
                                        "{email: '%s@example.com', displayName: 'x', password: '%s'}",
                                        name,
                                        PASSWORD)
                                .response()
                                .statusCode())
                        .toList())
                .containsExactlyInAnyOrder(201, 403);
    }

    @Test
    void loginSetsACookieOfWhichOnlyTheDigestIsStored() {
        Answer login = logIn("ADMIN@example.com", PASSWORD).is(200).has("{user: {displayName: 'Admin'}}");
        assertThat(login.header("Set-Cookie"))
                .matches("cornerstone_session=[0-9a-f]{64}; Max-Age=604800; Path=/; HttpOnly; SameSite=Strict; Secure");
        Caller caller = callerOf(login);
        caller.get("/api/auth/me").has("{user: {id: '%s'}}", adminId);
        assertThat(installation.column("select * from login_sessions", "token_hash"))
                .contains(Tokens.digest(caller.token()))
                .doesNotContain(caller.token());
    }

    @Test
    void logoutEndsThisLoginOnly() {
        Caller phone = installation.signIn(adminId);
        assertThat(new Answer(phone.request().contentType("application/json").post("/api/auth/logout"))
                        .is(204)
                        .header("Set-Cookie"))
                .contains("Max-Age=0");
        phone.get("/api/users/me").isRefused(401, "UNAUTHORIZED");
        admin.get("/api/users/me").is(200);
        stranger.post("/api/auth/logout").is(204);
    }

    @Test
    void logoutEmptiesTheBrowsersCache() {
        for (String route : List.of("/api/auth/logout", "/api/auth/logout-everywhere")) {
            assertThat(installation.signIn(adminId).post(route).is(204).header("Clear-Site-Data"))
                    .isEqualTo("\"cache\"");
        }
    }

    @Test
    void aLoginInUseSlidesAndAnIdleOneExpires() {
        Caller busy = installation.signIn(adminId);
        Caller idle = installation.signIn(adminId);
        clock.advance(Duration.ofDays(3));
        assertThat(busy.get("/api/users/me").is(200).header("Set-Cookie")).isNull();
        clock.advance(Duration.ofDays(1));
        assertThat(busy.get("/api/users/me").is(200).header("Set-Cookie")).contains("Max-Age=604800");
        clock.advance(Duration.ofDays(3));
        busy.get("/api/users/me").is(200);
        idle.get("/api/users/me").is(401);

        sessions.sweep();
        assertThat(installation.column("select * from login_sessions", "token_hash"))
                .contains(Tokens.digest(busy.token()))
                .doesNotContain(Tokens.digest(idle.token()));
    }

    @Test
    void onlyTheRightPasswordLearnsThatAnAccountIsDeactivated() {
        admin.delete("/api/users/" + memberId).is(204);
        logIn("nobody@example.com", PASSWORD).isRefused(401, "INVALID_CREDENTIALS");
        logIn("member@example.com", "wrong").isRefused(401, "INVALID_CREDENTIALS");
        logIn("member@example.com", PASSWORD).isRefused(401, "ACCOUNT_DEACTIVATED");
    }

    @Test
    void tenFailuresLockUntilAnAdminUnlocks() {
        for (int attempt = 0; attempt < 10; attempt++) {
            logIn("member@example.com", "wrong").is(401);
        }
        clock.advance(Duration.ofSeconds(15));
        assertThat(logIn("member@example.com", PASSWORD)
                        .isRefused(429, "RATE_LIMIT_EXCEEDED")
                        .header("Retry-After"))
                .isEqualTo("45");
        admin.post("/api/users/" + memberId + "/unlock").is(204);
        logIn("member@example.com", PASSWORD).is(200);
        admin.post("/api/users/nobody/unlock").is(404);
    }

    @Test
    void changingThePasswordEndsTheOtherLogins() {
        Caller phone = installation.signIn(memberId);
        String change = "{currentPassword: '%s', newPassword: 'Größere Küche 2027'}";
        member.post("/api/users/me/password", change, "wrong").isRefused(401, "INVALID_CREDENTIALS");
        member.post("/api/users/me/password", change, PASSWORD).is(204);
        member.get("/api/users/me").is(200);
        phone.get("/api/users/me").is(401);
        logIn("member@example.com", PASSWORD).is(401);
        logIn("member@example.com", "Größere Küche 2027").is(200);
    }

    @Test
    void anImportedHashSignsInAndIsReplaced() {
        installation.execute(
                "update users set password_hash = ? where id = ?",
                "$scrypt$n=16384,r=8,p=1$O9THlsDgEhfkXi6LrA/H9w==$qrvlSwD6YQiQo6aWeXjpcsJIpwy0mUZ5r5ggi91N8VsKIa4E9X0DPsxBLEpRW9GZ8dbvcUR/iq5Va2QYty9TEQ==",
                memberId);

        logIn("member@example.com", "correct horse batterz").is(401);
        logIn("member@example.com", "correct horse battery").is(200);

        assertThat(installation.column("select * from users", "password_hash"))
                .allMatch(hash -> hash.startsWith("$argon2id$"));
        logIn("member@example.com", "correct horse battery").is(200);
    }

    @Test
    void aPasswordOfMegabytesIsSimplyWrong() {
        logIn("member@example.com", "x".repeat(2 << 20)).isRefused(401, "INVALID_CREDENTIALS");
    }

    private Answer logIn(String email, String password) {
        return stranger.post("/api/auth/login", "{email: '%s', password: '%s'}", email, password);
    }

    private static Caller callerOf(Answer login) {
        return new Caller(login.response().cookie("cornerstone_session"));
    }
}
