package cornerstone.platform.config;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The way to an SMTP server.
 *
 * @param from an address, alone or as {@code Name <address>}
 */
public record MailSettings(
        String host,
        int port,
        MailSecurity security,
        @Nullable String user,
        @Nullable Secret password,
        String from) {
    /** An address with nothing in it that a header would read as a name, a comment or a second address. */
    public static final String PLAIN_ADDRESS = "[^\\s\\p{Cntrl}<>()\",;@]+@[^\\s\\p{Cntrl}<>()\",;@]+";

    public enum MailSecurity {
        STARTTLS(587),
        TLS(465),
        NONE(25);

        private final int usualPort;

        MailSecurity(int usualPort) {
            this.usualPort = usualPort;
        }
    }

    /** Null unless the host is set. */
    static @Nullable MailSettings from(Variables variables) {
        Optional<String> host = variables.text(
                "SMTP_HOST",
                name -> name.matches("[\\w.-]+|[\\p{XDigit}]*:[\\p{XDigit}]*:[\\p{XDigit}:]*"),
                "a host name alone, such as smtp.example.com");
        if (host.isEmpty()) {
            return null;
        }
        Optional<Integer> port = variables.number("SMTP_PORT", 1, 65_535);
        MailSecurity security = variables
                .text("SMTP_SECURITY", name -> name.matches("(?i)starttls|tls|none"), "starttls, tls or none")
                .map(name -> MailSecurity.valueOf(name.toUpperCase(Locale.ROOT)))
                .orElse(
                        port.equals(Optional.of(MailSecurity.TLS.usualPort))
                                ? MailSecurity.TLS
                                : MailSecurity.STARTTLS);
        Optional<String> user = variables.text("SMTP_USER");
        Optional<Secret> password = variables.text("SMTP_PASSWORD").map(Secret::new);
        if (user.isPresent() != password.isPresent()) {
            variables.refuse("SMTP_USER", "and SMTP_PASSWORD must be set together");
        }
        String from = variables.text("SMTP_FROM").or(() -> user).orElse("");
        if (!from.matches(PLAIN_ADDRESS + "|[^\\p{Cntrl}<>()\",;]+ <" + PLAIN_ADDRESS + ">")) {
            variables.refuse(
                    "SMTP_FROM", "must be the sender, such as house@example.com or Our house <house@example.com>");
        }
        return new MailSettings(
                host.get(), port.orElse(security.usualPort), security, user.orElse(null), password.orElse(null), from);
    }

    /** Keeps the addresses out of any log. */
    @Override
    public String toString() {
        return "MailSettings";
    }
}
