package cornerstone.account.oidc;

import org.jspecify.annotations.Nullable;

/**
 * The first thing that is wrong between Cornerstone and the provider, if anything is.
 *
 * @param detail the address, name or answer concerned, which needs no translation
 */
public record OidcDiagnosis(
        @Nullable OidcProblem problem, @Nullable String detail) {
    public enum OidcProblem {
        WRONG_REDIRECT,
        UNREACHABLE,
        CERTIFICATE_REFUSED,
        NO_DISCOVERY,
        WRONG_ISSUER,
        NO_KEYS,
        CLIENT_REFUSED,
        UNEXPECTED_ANSWER
    }
}
