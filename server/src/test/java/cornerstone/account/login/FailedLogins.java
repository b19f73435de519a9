package cornerstone.account.login;

import io.quarkus.arc.Arc;

public final class FailedLogins {
    private FailedLogins() {}

    /** The test clock stands still, so they would never lapse. */
    public static void forgetAll() {
        Arc.container().instance(LoginThrottle.class).destroy();
    }
}
