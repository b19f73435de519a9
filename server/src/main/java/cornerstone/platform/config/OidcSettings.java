package cornerstone.platform.config;

import cornerstone.platform.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Single sign-on through an OpenID Connect provider.
 *
 * @param client null unless all four of its parts are set
 * @param missing the variables that keep it off
 * @param redirectUri known as soon as it is set, since the provider asks for it before it hands out a secret
 * @param allowedEmails addresses and {@code @domains} that may get a new account
 * @param trustsEmail whether an address counts as verified when the provider does not say
 */
public record OidcSettings(
        @Nullable Client client,
        List<String> missing,
        @Nullable String redirectUri,
        List<String> allowedEmails,
        boolean trustsEmail) {

    public static final String CALLBACK = "/api/auth/oidc/callback";

    /** Who Cornerstone is to the provider. The issuer has no closing slash. */
    public record Client(String issuer, String id, String secret, String redirectUri) {
        /** Providers differ in whether their name ends in a slash, and owners in whether they copy it. */
        public boolean isIssuer(String name) {
            return name.equals(issuer) || name.equals(issuer + "/");
        }

        /** Keeps the secret out of any log. */
        @Override
        public String toString() {
            return "Client";
        }
    }

    static OidcSettings from(Variables variables, @Nullable String externalUrl) {
        Optional<String> issuer = variables.url("OIDC_ISSUER");
        Optional<String> id = variables.text("OIDC_CLIENT_ID").map(String::strip);
        Optional<String> secret = variables.text("OIDC_CLIENT_SECRET").map(String::strip);
        Optional<String> redirectUri = variables
                .url("OIDC_REDIRECT_URI")
                .or(() -> Optional.ofNullable(externalUrl).map(address -> address + CALLBACK));
        List<String> missing = Stream.of(
                        Map.entry("OIDC_ISSUER", issuer),
                        Map.entry("OIDC_CLIENT_ID", id),
                        Map.entry("OIDC_CLIENT_SECRET", secret),
                        Map.entry("EXTERNAL_URL", redirectUri))
                .filter(part -> part.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        return new OidcSettings(
                missing.isEmpty()
                        ? new Client(
                                issuer.orElseThrow(), id.orElseThrow(), secret.orElseThrow(), redirectUri.orElseThrow())
                        : null,
                missing,
                redirectUri.orElse(null),
                variables
                        .text(
                                "OIDC_ALLOWED_EMAILS",
                                OidcSettings::isAddressList,
                                "addresses and @domains, separated by commas")
                        .map(Text::commaSeparated)
                        .orElse(List.of()),
                variables.flag("OIDC_TRUST_EMAIL", false));
    }

    /** Keeps the addresses out of any log. */
    @Override
    public String toString() {
        return "OidcSettings";
    }

    /** A list of commas alone is refused: read as no list, it would let everyone in. */
    private static boolean isAddressList(String list) {
        List<String> entries = Text.commaSeparated(list);
        return !entries.isEmpty() && entries.stream().allMatch(entry -> entry.matches("[^@\\s*]*@[^@\\s*;]+"));
    }
}
