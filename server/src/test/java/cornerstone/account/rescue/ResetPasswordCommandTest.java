package cornerstone.account.rescue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cornerstone.platform.config.Configuration;
import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class ResetPasswordCommandTest extends ApiTest {
    @Inject
    Configuration configuration;

    @Test
    void thePrintedPasswordSignsInWithoutTheSecondFactor() {
        installation.execute("insert into second_factors values (?, '00', true)", adminId);

        String password = ResetPasswordCommand.run(configuration.database(), "ADMIN@example.com", clock)
                .lines()
                .toList()
                .get(2)
                .strip();

        admin.get("/api/users/me").is(401);
        stranger.post("/api/auth/login", "{email: 'admin@example.com', password: '%s'}", password)
                .has("{user: {twoFactorEnabled: false}}");
    }

    @Test
    void aWrongAddressOrFileIsNamed(@TempDir Path empty) {
        assertThatThrownBy(() -> ResetPasswordCommand.run(configuration.database(), "nobody@example.com", clock))
                .hasMessage("No active account has this address. The admins are: admin@example.com");
        assertThatThrownBy(() -> ResetPasswordCommand.run(empty.resolve("none.db"), "admin@example.com", clock))
                .hasMessageContaining("DATABASE_URL");
        assertThat(empty).isEmptyDirectory();
    }
}
