package cornerstone.testing;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A real SMTP server on loopback, which asks for a login. It runs beside all tests, so that they share one start. */
public class MailServer implements QuarkusTestResourceLifecycleManager {
    /** With all that Quarkus's configuration could mistake for an expression. */
    private static final String PASSWORD = "pa${ss} $$ \\$,word";

    public record Received(String to, String subject, String body, MimeMessage message) {}

    private GreenMail server;
    private int port;

    @Override
    public Map<String, String> start() {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        restart();
        return Map.of(
                "SMTP_HOST", "127.0.0.1",
                "SMTP_PORT", String.valueOf(port),
                "SMTP_SECURITY", "none",
                "SMTP_USER", "house",
                "SMTP_PASSWORD", PASSWORD,
                "SMTP_FROM", "Our house <house@example.com>");
    }

    @Override
    public void inject(TestInjector injector) {
        injector.injectIntoFields(this, new TestInjector.MatchesType(MailServer.class));
    }

    @Override
    public void stop() {
        if (server != null) {
            server.stop();
            server = null;
        }
    }

    /** With empty mailboxes. */
    public void restart() {
        stop();
        ServerSetup setup = new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
        setup.setServerStartupTimeout(30_000);
        server = new GreenMail(setup);
        server.start();
        server.setUser("house@example.com", "house", PASSWORD);
    }

    public void changePassword() {
        server.setUser("house@example.com", "house", "another");
    }

    /** Waits until so many have come, and answers all that have. */
    public List<Received> await(int count) {
        server.waitForIncomingEmail(30_000, count);
        return received();
    }

    public List<Received> received() {
        return Stream.of(server.getReceivedMessages()).map(MailServer::read).toList();
    }

    private static Received read(MimeMessage message) {
        try {
            return new Received(
                    message.getHeader("To", ","),
                    message.getSubject(),
                    message.getContent().toString().replace("\r\n", "\n").strip(),
                    message);
        } catch (MessagingException | IOException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
