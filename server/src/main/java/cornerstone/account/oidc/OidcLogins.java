package cornerstone.account.oidc;

import cornerstone.account.login.Entrance;
import cornerstone.account.oidc.PendingLogins.Wish;
import cornerstone.account.user.UserView;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The way to the provider and back. Both steps answer where the browser goes next. */
@Singleton
class OidcLogins {
    private final Provider provider;
    private final CodeFlow flow;
    private final PendingLogins pending;
    private final Admissions admissions;
    private final Entrance entrance;
    private final CurrentVertxRequest request;

    OidcLogins(
            Provider provider,
            CodeFlow flow,
            PendingLogins pending,
            Admissions admissions,
            Entrance entrance,
            CurrentVertxRequest request) {
        this.provider = provider;
        this.flow = flow;
        this.pending = pending;
        this.admissions = admissions;
        this.entrance = entrance;
        this.request = request;
    }

    String begin(Wish wish) {
        if (!provider.isConfigured()) {
            throw Provider.notConfigured();
        }
        CodeFlow.Departure departure = flow.begin(request.getCurrent());
        pending.add(departure.state(), wish);
        return departure.address();
    }

    String finish(@Nullable String state, boolean providerRefused) {
        if (!provider.isConfigured()) {
            throw new RefusedException(Refusal.OIDC_NOT_CONFIGURED);
        }
        Optional<Wish> wish = pending.take(state);
        if (providerRefused) {
            throw new RefusedException(
                    Refusal.OIDC_ERROR, "the provider answered with an error, or the user cancelled");
        }
        if (state == null || wish.isEmpty()) {
            throw new RefusedException(Refusal.INVALID_STATE);
        }
        UserView user = admissions.accountOf(flow.finish(request.getCurrent(), state));
        entrance.admit(user, wish.get().remember(), Entrance.Way.OIDC);
        return wish.get().destination();
    }
}
