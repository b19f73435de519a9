package cornerstone.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.ext.mail.SMTPException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.junit.jupiter.api.Test;

class MailReceiptTest {
    @Test
    void namesWhatFailedOnTheWay() {
        assertThat(outcomeOf(new TimeoutException())).isEqualTo(MailOutcome.NO_ANSWER);
        assertThat(outcomeOf(new UnknownHostException())).isEqualTo(MailOutcome.UNKNOWN_HOST);
        assertThat(outcomeOf(new SSLException(new CertificateException()))).isEqualTo(MailOutcome.CERTIFICATE_REFUSED);
        assertThat(outcomeOf(new SSLException("not a TLS record"))).isEqualTo(MailOutcome.ENCRYPTION_FAILED);
    }

    @Test
    void namesWhatTheServerRefused() {
        assertThat(outcomeOf(refusal("sender address not accepted", 553))).isEqualTo(MailOutcome.SENDER_REFUSED);
        assertThat(outcomeOf(refusal("sender address not accepted", 530))).isEqualTo(MailOutcome.LOGIN_REFUSED);
        assertThat(outcomeOf(refusal("recipient address not accepted", 550))).isEqualTo(MailOutcome.RECIPIENT_REFUSED);
        assertThat(MailReceipt.ofFailure(refusal("sending data failed", 554)))
                .isEqualTo(new MailReceipt(MailOutcome.FAILED, "554 No"));
    }

    private static SMTPException refusal(String step, int code) {
        return new SMTPException(step, code, List.of(code + " No"), false);
    }

    private static MailOutcome outcomeOf(Throwable failure) {
        return MailReceipt.ofFailure(new CompletionException(failure)).outcome();
    }
}
