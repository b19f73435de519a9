package cornerstone.platform.config;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Hands Quarkus the part of the {@link Configuration} that it acts on. This also runs during the build. */
public final class QuarkusSettings implements ConfigSourceFactory {
    /** Above application.properties and below Quarkus's own QUARKUS_… variables. */
    private static final int ORDINAL = 275;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        Configuration configuration = Configuration.from(new Variables(name -> {
            ConfigValue value = context.getValue(name);
            return value == null ? null : value.getRawValue();
        }));
        String url = "jdbc:sqlite:" + configuration.database().toUri()
                + "?journal_mode=WAL&synchronous=FULL&busy_timeout=5000&foreign_keys=";
        Map<String, String> settings = Map.of(
                "quarkus.http.host",
                configuration.host(),
                "quarkus.http.port",
                String.valueOf(configuration.port()),
                // Below INFO the libraries would log requests, with their cookies and passwords.
                "quarkus.log.level",
                configuration.logLevel().matches("TRACE|DEBUG") ? "INFO" : configuration.logLevel(),
                "quarkus.log.category.\"cornerstone\".level",
                configuration.logLevel(),
                "quarkus.datasource.jdbc.url",
                url + true,
                // With foreign keys on, a migration that rebuilds a table would delete the rows that refer to it.
                "quarkus.flyway.jdbc-url",
                url + false);
        return List.of(
                new PropertiesConfigSource(settings, "Cornerstone's variables", ORDINAL),
                new PropertiesConfigSource(mailer(configuration.mail()), "Cornerstone's mail variables", ORDINAL));
    }

    static Map<String, String> mailer(@Nullable MailSettings mail) {
        if (mail == null) {
            return Map.of();
        }
        Map<String, String> settings = new HashMap<>(Map.of(
                "quarkus.mailer.host", mail.host(),
                "quarkus.mailer.port", String.valueOf(mail.port()),
                "quarkus.mailer.from", mail.from(),
                "quarkus.mailer.tls", String.valueOf(mail.security() == MailSettings.MailSecurity.TLS),
                "quarkus.mailer.start-tls",
                        mail.security() == MailSettings.MailSecurity.STARTTLS ? "REQUIRED" : "DISABLED"));
        if (mail.user() != null && mail.password() != null) {
            settings.put("quarkus.mailer.login", "REQUIRED");
            settings.put("quarkus.mailer.username", mail.user());
            settings.put("quarkus.mailer.password", mail.password().value());
        }
        // Quarkus would take a dollar sign for the start of an expression.
        settings.replaceAll((name, value) -> value.replace("$", "\\$"));
        return settings;
    }
}
