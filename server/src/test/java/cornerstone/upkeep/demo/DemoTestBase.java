package cornerstone.upkeep.demo;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.ApiTest;
import jakarta.inject.Inject;

/** A test that may replace the fresh installation with the demo house, and be its admin. */
abstract class DemoTestBase extends ApiTest {
    @Inject
    DemoHouse house;

    void loadDemo() {
        installation.execute("delete from login_sessions");
        installation.execute("delete from users");
        assertThat(house.loadIfEmpty()).isTrue();
        signInAsAdmin();
    }

    void signInAsAdmin() {
        admin = installation.signIn(installation
                .column("select id from users where role = 'ADMIN'", "id")
                .get(0));
    }
}
