package cornerstone.platform.mail;

import cornerstone.platform.Causes;
import io.vertx.ext.mail.SMTPException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * What became of a mail.
 *
 * @param reply the mail server's own words for a refusal. They may quote an address, so they are not for the log.
 */
public record MailReceipt(MailOutcome outcome, @Nullable String reply) {
    private static final int LOGIN_REQUIRED = 530;

    static MailReceipt of(MailOutcome outcome) {
        return new MailReceipt(outcome, null);
    }

    static MailReceipt ofFailure(Throwable failure) {
        return new MailReceipt(
                reasonFor(failure),
                Causes.find(failure, SMTPException.class)
                        .map(SMTPException::getReplyMessage)
                        .orElse(null));
    }

    private static MailOutcome reasonFor(Throwable failure) {
        Predicate<Class<? extends Throwable>> is =
                kind -> Causes.find(failure, kind).isPresent();
        if (is.test(TimeoutException.class)) {
            return MailOutcome.NO_ANSWER;
        }
        if (is.test(UnknownHostException.class)) {
            return MailOutcome.UNKNOWN_HOST;
        }
        if (is.test(CertificateException.class)) {
            return MailOutcome.CERTIFICATE_REFUSED;
        }
        if (is.test(SSLException.class)) {
            return MailOutcome.ENCRYPTION_FAILED;
        }
        if (is.test(SocketException.class)) {
            return MailOutcome.UNREACHABLE;
        }
        // The client names the step of the dialogue that failed only in its message.
        Predicate<String> says = start -> Causes.withSuppressed(failure).stream()
                .anyMatch(cause -> String.valueOf(cause.getMessage()).startsWith(start));
        if (says.test("STARTTLS")) {
            return MailOutcome.ENCRYPTION_FAILED;
        }
        if (says.test("AUTH")
                || says.test("login is required")
                || Causes.find(failure, SMTPException.class)
                        .filter(refusal -> refusal.getReplyCode() == LOGIN_REQUIRED)
                        .isPresent()) {
            return MailOutcome.LOGIN_REFUSED;
        }
        if (says.test("sender address")) {
            return MailOutcome.SENDER_REFUSED;
        }
        return says.test("recipient address") ? MailOutcome.RECIPIENT_REFUSED : MailOutcome.FAILED;
    }
}
