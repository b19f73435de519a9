package cornerstone.platform.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MailSettingsTest {
    @Test
    void mailIsOffWithoutAHost() {
        assertThat(Configuration.read(Map.of("SMTP_USER", "a@example.com")::get).mail())
                .isNull();
    }

    @Test
    void encryptionIsRequiredUnlessTurnedOff() {
        assertThat(QuarkusSettings.mailer(with("SMTP_PORT", "")))
                .containsEntry("quarkus.mailer.port", "587")
                .containsEntry("quarkus.mailer.start-tls", "REQUIRED")
                .containsEntry("quarkus.mailer.tls", "false")
                .containsEntry("quarkus.mailer.from", "a@example.com");
        assertThat(QuarkusSettings.mailer(with("SMTP_SECURITY", "TLS")))
                .containsEntry("quarkus.mailer.port", "465")
                .containsEntry("quarkus.mailer.tls", "true");
        assertThat(with("SMTP_PORT", "465").security()).isEqualTo(MailSettings.MailSecurity.TLS);
        assertThat(with("SMTP_SECURITY", "none").port()).isEqualTo(25);
    }

    @Test
    void aFaultIsNamedWithoutItsValue() {
        assertThatThrownBy(() -> with("SMTP_HOST", "smtp.example.com:587"))
                .hasMessageContaining("SMTP_HOST must be a host name alone");
        assertThatThrownBy(() -> with("SMTP_SECURITY", "ssl")).hasMessageContaining("starttls, tls or none");
        assertThatThrownBy(() -> with("SMTP_PASSWORD", "")).hasMessageContaining("must be set together");
        assertThatThrownBy(() -> with("SMTP_USER", "anna"))
                .hasMessageContaining("SMTP_FROM must be")
                .hasMessageNotContaining("anna");
        assertThatThrownBy(() -> with("SMTP_FROM", "a@example.com\nBcc: b@example.com"))
                .hasMessageContaining("SMTP_FROM must be");
        assertThat(with("SMTP_PORT", "").toString()).doesNotContain("example.com", "secret");
    }

    private static MailSettings with(String name, String value) {
        Map<String, String> variables = new HashMap<>(
                Map.of("SMTP_HOST", "smtp.example.com", "SMTP_USER", "a@example.com", "SMTP_PASSWORD", "secret"));
        variables.put(name, value);
        return Configuration.read(variables::get).mail();
    }
}
