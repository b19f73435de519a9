package cornerstone.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PostOfficeTest extends MailTestBase {
    @Inject
    PostOffice post;

    @Test
    void lettersSentOneAfterAnotherAllArrive() {
        for (int letter = 0; letter < 40; letter++) {
            assertThat(post.send(new Letter("anna@example.com", "Subject", "Body"))
                            .outcome())
                    .isEqualTo(MailOutcome.SENT);
        }
        assertThat(smtp.received()).hasSize(40);
    }
}
