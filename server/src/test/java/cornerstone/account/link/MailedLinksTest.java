package cornerstone.account.link;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.account.user.Role;
import cornerstone.platform.Language;
import cornerstone.platform.mail.MailTestBase;
import cornerstone.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.mail.MessagingException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MailedLinksTest extends MailTestBase {
    private static final String ASK = "/api/auth/password-reset/request";

    @Inject
    ForgottenPasswords forgotten;

    @Test
    void anInvitationIsMailedAndShown() throws MessagingException {
        installation.execute(
                "update users set display_name = ? where id = ?", "{1} =?x?= <b>\r\nBcc: x@example.com", adminId);
        String url = invite().has("{mail: 'sent'}").text("url");
        assertThat(onlyMail().to()).isEqualTo("anna@example.com");
        assertThat(onlyMail().subject()).isEqualTo("{1} = ?x?= <b> Bcc: x@example.com invites you to Cornerstone");
        assertThat(onlyMail().message().isMimeType("text/plain")).isTrue();
        assertThat(onlyMail().body().lines()).contains(url);
    }

    @Test
    void aResetLinkIsMailedInItsOwnersLanguage() {
        member.patch("/api/users/me/preferences", "{key: 'locale', value: 'de'}")
                .is(200);
        String url = resetMember().has("{mail: 'sent'}").text("url");
        assertThat(onlyMail().subject()).isEqualTo("Ein neues Passwort für Cornerstone");
        assertThat(onlyMail().body().lines()).contains(url);
    }

    @Test
    void linksWorkWithoutTheMailServer() {
        smtp.stop();
        stranger.post(
                        "/api/auth/invitation/check",
                        "{token: '%s'}",
                        tokenIn(invite().has("{mail: 'unreachable'}").text("url")))
                .is(200);
        check(resetMember().has("{mail: 'unreachable'}").text("url")).is(200);
        unsetHost();
        invite().has("{mail: 'not_set_up'}");
    }

    @Test
    void askingForALinkNeedsMailAndThePublicAddress() {
        stranger.get("/api/auth/me").has("{mailEnabled: true, resetByMail: false}");
        stranger.post(ASK, "{email: 'member@example.com'}").isRefused(409, "CONFLICT");
        unsetHost();
        stranger.get("/api/auth/me").has("{mailEnabled: false, resetByMail: false}");
    }

    @Test
    void onlyAnActiveAccountGetsALinkAndAllGetTheSameAnswer() {
        setExternalUrl();
        admin.delete("/api/users/" + installation.addUser(Role.VIEWER, null)).is(204);
        stranger.post(ASK, "{email: 'nobody@example.com'}").is(204);
        stranger.post(ASK, "{email: 'viewer@example.com'}").is(204);
        stranger.request()
                .header("Accept-Language", "fr,de-AT;q=0.8,en;q=0.5")
                .contentType("application/json")
                .body("{\"email\": \"MEMBER@example.com\"}")
                .post(ASK)
                .then()
                .statusCode(204);

        smtp.await(1);
        assertThat(onlyMail().to()).isEqualTo("member@example.com");
        assertThat(onlyMail().body()).contains("\nhttps://house.example/reset#", "Passwort");
        stranger.post(
                        "/api/auth/password-reset",
                        "{token: '%s', password: 'a brand new password'}",
                        tokenIn(onlyMail().body()))
                .is(204);
        check(onlyMail().body()).isRefused(410, "LINK_INVALID");
    }

    @Test
    void anAccountHasThreeLinksAtMostAndAskingEndsNone() {
        setExternalUrl();
        resetMember();
        askTimes(5);
        assertThat(smtp.received())
                .hasSize(3)
                .allSatisfy(mail -> check(mail.body()).is(200));
        clock.advance(Duration.ofHours(24));
        askTimes(1);
        assertThat(smtp.received()).hasSize(4);
    }

    @Test
    void linksThatWereNotSentSoonStopCounting() {
        setExternalUrl();
        smtp.stop();
        askTimes(3);
        smtp.restart();
        clock.advance(Duration.ofMinutes(15));
        askTimes(1);
        check(onlyMail().body()).is(200);
    }

    @Test
    void aLinkEndsWithTheAddressThatItWentTo() {
        String url = resetMember().text("url");
        admin.patch("/api/users/" + memberId, "{email: 'mended@example.com'}").is(200);
        check(url).isRefused(410, "LINK_INVALID");
    }

    private void askTimes(int times) {
        for (int i = 0; i < times; i++) {
            forgotten.answer("member@example.com", Language.EN);
        }
    }

    private Answer invite() {
        return admin.post("/api/invitations", "{email: 'anna@example.com', role: 'member'}")
                .is(201);
    }

    private Answer resetMember() {
        return admin.post("/api/users/" + memberId + "/password-reset").is(201);
    }

    private Answer check(String textWithLink) {
        return stranger.post("/api/auth/password-reset/check", "{token: '%s'}", tokenIn(textWithLink));
    }

    private static String tokenIn(String text) {
        return text.replaceFirst("(?s).*#(\\S+).*", "$1");
    }
}
