package cornerstone.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.platform.config.Configuration;
import cornerstone.testing.ApiTest;
import cornerstone.testing.MailServer;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusMock;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

@QuarkusTestResource(MailServer.class)
public abstract class MailTestBase extends ApiTest {
    protected MailServer smtp;

    @Inject
    ReactiveMailer mailer;

    @Inject
    Vertx vertx;

    @Inject
    Configuration configuration;

    @BeforeEach
    @AfterEach
    protected void emptyMailboxes() {
        smtp.restart();
    }

    protected void setExternalUrl() {
        QuarkusMock.installMockForType(
                new PostOffice(mailer, vertx, configuration.mail(), "https://house.example"), PostOffice.class);
    }

    protected void unsetHost() {
        QuarkusMock.installMockForType(new PostOffice(mailer, vertx, null, "https://house.example"), PostOffice.class);
    }

    protected MailServer.Received onlyMail() {
        assertThat(smtp.received()).hasSize(1);
        return smtp.received().get(0);
    }
}
