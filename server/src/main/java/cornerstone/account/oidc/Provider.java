package cornerstone.account.oidc;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.config.OidcSettings;
import cornerstone.platform.config.OidcSettings.Client;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The configured provider, and how far it is believed. */
@ApplicationScoped
class Provider {
    static final Duration PATIENCE = Duration.ofSeconds(5);

    private static final int CLOCK_DRIFT_SECONDS = 60;

    /** Where anyone can open an account. The long name is Microsoft's tenant for personal ones. */
    private static final Pattern OPEN_TO_THE_PUBLIC = Pattern.compile(
            "(?i)https://(accounts\\.google\\.com|appleid\\.apple\\.com|gitlab\\.com|codeberg\\.org|login\\.live\\.com"
                    + "|login\\.microsoftonline\\.com/9188040d-6c67-4c5b-b112-36a304b66dad)(/.*)?");

    private final OidcSettings settings;
    private final @Nullable OidcTenantConfig tenant;

    @Inject
    Provider(Configuration configuration) {
        this(configuration.oidc());
    }

    Provider(OidcSettings settings) {
        this.settings = settings;
        this.tenant = settings.client() == null ? null : tenantFor(settings.client());
    }

    static ApiException notConfigured() {
        return new ApiException(ErrorCode.OIDC_NOT_CONFIGURED, "Single sign-on is not set up");
    }

    boolean isConfigured() {
        return settings.client() != null;
    }

    OidcSettings settings() {
        return settings;
    }

    Client client() {
        Client client = settings.client();
        if (client == null) {
            throw notConfigured();
        }
        return client;
    }

    @Nullable
    OidcTenantConfig tenant() {
        return tenant;
    }

    boolean isOpenToThePublic() {
        Client client = settings.client();
        return client != null && OPEN_TO_THE_PUBLIC.matcher(client.issuer()).matches();
    }

    boolean vouchesFor(Visitor visitor) {
        return Objects.requireNonNullElse(visitor.emailVerified(), settings.trustsEmail());
    }

    /** Whether this address may get an account without an invitation. */
    boolean welcomes(String email, boolean isVerified) {
        if (settings.allowedEmails().isEmpty()) {
            return !isOpenToThePublic();
        }
        String address = email.toLowerCase(Locale.ROOT);
        String domain = address.substring(address.lastIndexOf('@'));
        return (isVerified || !isOpenToThePublic())
                && settings.allowedEmails().stream()
                        .map(entry -> entry.toLowerCase(Locale.ROOT))
                        .anyMatch(entry -> entry.equals(address) || entry.equals(domain));
    }

    private static OidcTenantConfig tenantFor(Client client) {
        return OidcTenantConfig.authServerUrl(client.issuer())
                // Quarkus keeps what it has discovered under this name.
                .tenantId(Integer.toHexString(client.issuer().hashCode()))
                .applicationType(ApplicationType.WEB_APP)
                .clientId(client.id())
                .credentials(client.secret())
                .connectionTimeout(PATIENCE)
                .token()
                .lifespanGrace(CLOCK_DRIFT_SECONDS)
                .end()
                .authentication()
                .redirectPath(client.redirectUri())
                .scopes("email", "profile")
                .pkceRequired(true)
                .nonceRequired(true)
                .userInfoRequired(true)
                .removeRedirectParameters(false)
                .allowMultipleCodeFlows(true)
                .stateCookieAge(PendingLogins.LIFETIME)
                .cookiePath("/api/auth/oidc")
                .cookieForceSecure(client.redirectUri().startsWith("https:"))
                .end()
                .build();
    }
}
