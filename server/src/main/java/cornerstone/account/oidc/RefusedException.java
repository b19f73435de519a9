package cornerstone.account.oidc;

import cornerstone.platform.wire.Scalars;

/** Ends a login through the provider, on the login page. */
final class RefusedException extends RuntimeException {
    private final Refusal refusal;

    RefusedException(Refusal refusal) {
        this(refusal, Scalars.nameOf(refusal));
    }

    /** @param reason for the log, so it holds no address, code or token */
    RefusedException(Refusal refusal, String reason) {
        super(reason);
        this.refusal = refusal;
    }

    Refusal refusal() {
        return refusal;
    }
}
