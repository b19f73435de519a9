package cornerstone.account.mail;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.platform.mail.MailTestBase;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.mail.MessagingException;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MailSetupTest extends MailTestBase {
    @Test
    void theTestWritesToTheAdmin() throws MessagingException {
        admin.get("/api/mail")
                .has("{server: {host: '127.0.0.1', security: 'none', from: 'Our house <house@example.com>'}}");
        admin.post("/api/mail/test").is(200).has("{outcome: 'sent', reply: null}");
        assertThat(onlyMail().to()).isEqualTo("admin@example.com");
        assertThat(onlyMail().message().getHeader("From", ",")).contains("Our house", "house@example.com");
    }

    @Test
    void theTestSaysWhatIsWrong() {
        smtp.changePassword();
        assertThat(admin.post("/api/mail/test")
                        .has("{outcome: 'login_refused'}")
                        .text("reply"))
                .startsWith("535");
        smtp.stop();
        admin.post("/api/mail/test").is(200).has("{outcome: 'unreachable'}");
        unsetHost();
        admin.post("/api/mail/test").is(200).has("{outcome: 'not_set_up'}");
    }
}
