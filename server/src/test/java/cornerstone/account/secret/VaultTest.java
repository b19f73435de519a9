package cornerstone.account.secret;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.files.FileStore;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class VaultTest {
    private static final byte[] SECRET = {1, 2, 3};

    @Inject
    FileStore files;

    @Test
    void aSecretOpensOnlyWithItsKeyAndForItsOwner() {
        String stored = vault("first").seal(SECRET, "owner");

        assertThat(vault("first").open(stored, "owner")).get().isEqualTo(SECRET);
        assertThat(vault("first").open(stored, "another")).isEmpty();
        assertThat(vault("second").open(stored, "owner")).isEmpty();
        assertThat(vault("first").seal(SECRET, "owner")).isNotEqualTo(stored);
    }

    @Test
    void settingAKeyLaterLosesNothing() {
        assertThat(vault("later").open(vault("").seal(SECRET, "owner"), "owner"))
                .get()
                .isEqualTo(SECRET);
    }

    private Vault vault(String key) {
        return new Vault(Configuration.read(Map.of("ENCRYPTION_KEY", key)::get), files);
    }
}
