package cornerstone.account.login;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.http.Callers;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.spi.runtime.BlockingSecurityExecutor;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Tells Quarkus who is asking, which makes the routes' role annotations work. The role is read afresh each time. */
@Singleton
class SessionFilter implements HttpAuthenticationMechanism {
    private final LoginSessions sessions;
    private final SessionCookie cookie;
    private final RequestLimit limit;
    private final Callers callers;
    private final BlockingSecurityExecutor worker;

    SessionFilter(
            LoginSessions sessions,
            SessionCookie cookie,
            RequestLimit limit,
            Callers callers,
            BlockingSecurityExecutor worker) {
        this.sessions = sessions;
        this.cookie = cookie;
        this.limit = limit;
        this.callers = callers;
        this.worker = worker;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext exchange, IdentityProviderManager unused) {
        return worker.executeBlocking(() -> {
                    Optional<SecurityIdentity> identity =
                            cookie.tokenOf(exchange).flatMap(token -> identify(token, exchange));
                    limit.count(identity.map(user -> user.getPrincipal().getName())
                            .orElseGet(() -> callers.addressOf(exchange)));
                    return identity;
                })
                .flatMap(identity -> Uni.createFrom().optional(identity));
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext exchange) {
        return Uni.createFrom().item(new ChallengeData(401));
    }

    private Optional<SecurityIdentity> identify(String token, RoutingContext exchange) {
        return sessions.find(token).map(login -> {
            if (login.dueForRenewal()) {
                sessions.renew(token);
                cookie.set(exchange, token);
            }
            return CurrentUser.identityOf(login.userId(), login.role());
        });
    }
}
