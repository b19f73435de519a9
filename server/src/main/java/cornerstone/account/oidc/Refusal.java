package cornerstone.account.oidc;

import cornerstone.platform.wire.Scalars;

/** Why a login through the provider has failed. The login page explains each. */
enum Refusal {
    OIDC_NOT_CONFIGURED,
    OIDC_ERROR,
    INVALID_STATE,
    MISSING_EMAIL,
    NOT_ALLOWED,
    EMAIL_CONFLICT,
    ACCOUNT_DEACTIVATED;

    String page() {
        return "/login?error=" + Scalars.nameOf(this);
    }
}
