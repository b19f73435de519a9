package cornerstone.platform.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigurationTest {
    @Test
    void anEmptyValueCountsAsUnset() {
        Configuration configuration = Configuration.read(name -> "");
        assertThat(configuration.port()).isEqualTo(3000);
        assertThat(configuration.currency()).isEqualTo("EUR");
        assertThat(configuration.secureCookies()).isTrue();
        assertThat(configuration.revealsErrors()).isFalse();
        assertThat(configuration.sessionDuration()).isEqualTo(Duration.ofDays(7));
    }

    @Test
    void caseAndTrailingSlashesDoNotMatter() {
        Configuration configuration = Configuration.read(Map.of(
                "TRUST_PROXY",
                "TRUE",
                "CURRENCY",
                "chf",
                "LOG_LEVEL",
                "Warn",
                "EXTERNAL_URL",
                "https://house.example//",
                "BACKUP_CADENCE",
                "0 30 2 * * 0")::get);
        assertThat(configuration.trustProxy()).isTrue();
        assertThat(configuration.currency()).isEqualTo("CHF");
        assertThat(configuration.logLevel()).isEqualTo("WARN");
        assertThat(configuration.externalUrl()).isEqualTo("https://house.example");
    }

    @Test
    void paperlessNeedsItsAddressAndItsToken() {
        String address = "http://paperless_web:8000/archive";
        assertThat(Configuration.read(Map.of("PAPERLESS_URL", address)::get).paperless())
                .isNull();

        Configuration configuration =
                Configuration.read(Map.of("PAPERLESS_URL", address + "/", "PAPERLESS_API_TOKEN", "secret\n")::get);
        assertThat(configuration.paperless()).isEqualTo(new PaperlessSettings(address, "secret", address, null));
        assertThat(configuration.toString()).doesNotContain("secret", "paperless_web");
    }

    @Test
    void theFirstAdminNeedsAnAddressAndALongPassword() {
        assertThatThrownBy(() -> Configuration.read(Map.of("ADMIN_PASSWORD", "short")::get))
                .hasMessageContainingAll("12 to 255", "must be set together");
        assertThat(Configuration.read(Map.of(
                                "ADMIN_EMAIL",
                                "a@example.com",
                                "ADMIN_PASSWORD",
                                "a long enough one",
                                "ENCRYPTION_KEY",
                                "the key")::get)
                        .toString())
                .doesNotContain("a long enough one", "the key");
    }

    @Test
    void oneMessageListsEveryFaultAndRepeatsNoValue() {
        Map<String, String> faulty = Map.of(
                "PORT",
                "65536",
                "SESSION_DURATION",
                "7d",
                "SECURE_COOKIES",
                "yes",
                "CURRENCY",
                "euro",
                "LOG_LEVEL",
                "loud",
                "EXTERNAL_URL",
                "ftp://user:secret@house.example",
                "BACKUP_CADENCE",
                "daily",
                "BACKUP_DIR",
                "data/backups",
                "BACKUP_RETENTION",
                "0");
        assertThatThrownBy(() -> Configuration.read(faulty::get))
                .isInstanceOf(CannotStartException.class)
                .hasMessageContainingAll(faulty.keySet().toArray(String[]::new))
                .hasMessageNotContaining("secret");
    }

    @Test
    void theDataFolderIsCreatedButIsNoDatabase(@TempDir Path home) {
        Configuration.read(Map.of("DATABASE_URL", home.resolve("new/house.db").toString())::get)
                .prepareDataFolder();
        assertThat(home.resolve("new")).isDirectory();
        assertThatThrownBy(Configuration.read(
                        Map.of("DATABASE_URL", home.resolve("new").toString())::get)::prepareDataFolder)
                .hasMessageContaining("is a folder");
    }
}
